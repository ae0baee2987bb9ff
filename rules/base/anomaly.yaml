conditions:
  anomaly:
    title: Unlike its baseline
    when: anomalous
    on_delay: 30 s
    off_delay: 2 min
    priority: low
    symptoms: [changed_behaviour]
    says: "At the same duty as its baseline, these have moved: {anomalous.signals}."
