conditions:
  wear:
    title: Worn since commissioning
    # Efficiency rests on one more instrument, and falls sooner, so it is given twice the room.
    value: highest(wear.output, wear.efficiency / 2)
    above: 2.5 %
    deadband: 40 %
    priority: low
    maintenance: true
    symptoms: [changed_behaviour]
    says: "{wear.outlook}"

  anomaly:
    title: Unlike its baseline
    value: anomalous.score
    above: "1"
    deadband: 30 %
    clears_only_if: not anomalous.unseen
    on_delay: 45 s
    off_delay: 2 min
    priority: low
    symptoms: [changed_behaviour]
    says: "Against the baseline, these have moved: {anomalous.signals}."
