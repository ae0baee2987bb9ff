// A chime for each new high-priority alarm, if this browser has asked for it.
(() => {
  const dutypoint = (window.dutypoint ??= {});
  const [PITCHES, NOTE] = [[880, 660, 880, 660], 0.22];

  let audio;
  dutypoint.chime = () => {
    audio ??= new AudioContext();
    // Notes given to a blocked context would all sound at the first click.
    if (audio.state === "suspended" && !navigator.userActivation?.hasBeenActive) return;
    audio.resume();
    PITCHES.forEach((frequency, count) => {
      const start = audio.currentTime + count * NOTE;
      const [tone, volume] = [new OscillatorNode(audio, {frequency}), new GainNode(audio)];
      volume.gain.setValueAtTime(0.25, start);
      volume.gain.exponentialRampToValueAtTime(0.01, start + NOTE);
      tone.connect(volume).connect(audio.destination);
      tone.start(start);
      tone.stop(start + NOTE);
    });
  };

  let heard;
  addEventListener("dutypoint:answer", ({detail: {urgent}}) => {
    if (!urgent) return;
    const isNew = heard && urgent.some((id) => !heard.has(id));
    heard = new Set(urgent);
    if (isNew && dutypoint.preferences.get("sound") === "on") dutypoint.chime();
  });
})();
