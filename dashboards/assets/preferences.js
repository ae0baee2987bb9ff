// What this browser has chosen: theme, units, sound, and the name to sign with.
(() => {
  const dutypoint = (window.dutypoint ??= {});
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const isNarrow = matchMedia("(max-width: 760px)");

  const get = (name) => localStorage.getItem(`dutypoint.${name}`) ?? "";
  const theme = () => get("theme") || (prefersDark.matches ? "dark" : "light");

  function apply() {
    document.documentElement.dataset.theme = theme();
    dutypoint.refresh?.();
  }

  dutypoint.preferences = {
    get,
    set: (name, value) => localStorage.setItem(`dutypoint.${name}`, value),
    ofView: () => ({
      theme: get("theme"),
      dark: theme() === "dark",
      units: get("units"),
      sound: get("sound") === "on",
      narrow: isNarrow.matches,
    }),
  };

  addEventListener("click", ({target}) => {
    const choice = target.closest("[data-prefer]");
    if (!choice) return;
    dutypoint.preferences.set(choice.dataset.prefer, choice.value);
    if (choice.dataset.prefer === "units") dutypoint.amendQuery({units: []});
    if (choice.dataset.prefer === "sound" && choice.value === "on") dutypoint.chime();
    apply();
  });

  prefersDark.addEventListener("change", apply);
  isNarrow.addEventListener("change", apply);
  apply();
})();
