// Says across the page when what it shows is no longer live. It needs nothing from the service.
(() => {
  const dutypoint = (window.dutypoint ??= {});
  const LONGEST_SILENCE = 6_000;
  const PROBE_EVERY = 3_000;

  let last = {heard: Date.now(), live: true};
  let [probed, wasDown] = [0, false];

  dutypoint.signIn = () => {
    location.assign(`/login?next=${encodeURIComponent(location.pathname + location.search)}`);
  };

  function trouble() {
    if (Math.abs(Date.now() - last.heard) > LONGEST_SILENCE) {
      const since = last.time ? ` since ${last.time}` : "";
      return `Not live. No answer from the service${since}. Trying again.`;
    }
    return last.live ? "" : `Not live. The service has not read the plant since ${last.time}.`;
  }

  // Silence may only mean that the login has run out. This also sees the service come back.
  async function probe() {
    probed = Date.now();
    const signal = AbortSignal.timeout(PROBE_EVERY);
    const response = await fetch("/api/v1/me", {signal}).catch(() => null);
    if (response?.status === 401) dutypoint.signIn();
    if (response?.ok && wasDown) dutypoint.refresh();
    wasDown = !response?.ok;
  }

  function check() {
    const [notice, text] = [document.getElementById("not-live"), trouble()];
    if (!notice) return;
    const hasRecovered = notice.textContent && !text;
    if (notice.textContent !== text) notice.textContent = text;
    document.body.classList.toggle("not-live", Boolean(text));
    if (hasRecovered) dutypoint.refresh();
    if (text && Date.now() - probed > PROBE_EVERY) probe();
  }

  addEventListener("dutypoint:answer", ({detail: answer}) => {
    if (!("live" in answer)) return;
    // An upgraded service may have other scripts and styles.
    if (last.version && answer.version !== last.version) location.reload();
    last = {...answer, heard: Date.now()};
    document.title = answer.title;
    check();
  });
  document.addEventListener("visibilitychange", () => document.hidden || dutypoint.refresh());
  setInterval(check, 500);
})();
