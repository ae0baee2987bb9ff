// The address holds the whole view (page, filters, tab, zoom), so any view can be shared.
(() => {
  const dutypoint = (window.dutypoint ??= {});
  const TYPING_PAUSE = 150;

  dutypoint.visit = 0;
  dutypoint.refresh = (detail) => dispatchEvent(new CustomEvent("dutypoint:refresh", {detail}));

  function arrive() {
    dutypoint.visit += 1;
    dutypoint.refresh();
  }

  // Each name maps to its values; none takes it out of the address.
  function amendQuery(changes) {
    const address = new URL(location);
    for (const [name, values] of Object.entries(changes)) {
      address.searchParams.delete(name);
      for (const value of values.filter(Boolean)) address.searchParams.append(name, value);
    }
    history.replaceState(null, "", address);
    dutypoint.refresh();
  }
  dutypoint.amendQuery = amendQuery;

  addEventListener("popstate", arrive);

  addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='/']:not([target])");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (link.pathname !== location.pathname) {
      document.getElementById("content").focus({preventScroll: true});
      scrollTo(0, 0);
    }
    history.pushState(null, "", link.href);
    arrive();
  });

  let typing;
  addEventListener("input", ({target: {form}}) => {
    if (!form?.hasAttribute("data-query")) return;
    const [fields, page] = [new FormData(form), location.pathname];
    const names = [...form.elements].map((field) => field.name).filter(Boolean);
    const changes = Object.fromEntries(names.map((name) => [name, fields.getAll(name)]));
    clearTimeout(typing);
    typing = setTimeout(() => page === location.pathname && amendQuery(changes), TYPING_PAUSE);
  });

  // Zooming into a trend asks for that stretch again, in finer detail.
  dutypoint.graphChanged = (id, {relayoutData: change}) => {
    if (id !== "trends" || !change) return;
    const [from, to] = [change["xaxis.range[0]"], change["xaxis.range[1]"]];
    const toSecond = (time) => [time.slice(0, 19).replace(" ", "T")];
    if (from && to) amendQuery({from: toSecond(from), to: toSecond(to)});
    else if (change["xaxis.autorange"]) amendQuery({from: [], to: []});
  };

  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      for (const menu of document.querySelectorAll("details.menu[open]")) menu.open = false;
    } else if (event.key === "/" && !event.target.matches("input, textarea, select")) {
      const search = document.querySelector("input[type=search]");
      if (search) event.preventDefault();
      search?.focus();
    }
  });

  addEventListener("click", ({target}) => {
    for (const menu of document.querySelectorAll("details.menu[open]")) {
      if (!menu.contains(target)) menu.open = false;
    }
  });
})();
