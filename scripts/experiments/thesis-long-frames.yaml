# Section 5.1.4 of the thesis: frames of 20 and 22 rooms.
# For its smaller maps add --set height=20, or --set width=14 --set height=14.
game: manor
designers: [sonancia, go-explore]
targets:
  - name: linear-20
    values:
      [
        0,
        0.16,
        0.32,
        0.47,
        0.63,
        0.79,
        0.95,
        1.11,
        1.26,
        1.42,
        1.58,
        1.74,
        1.89,
        2.05,
        2.21,
        2.37,
        2.53,
        2.68,
        2.84,
        3,
      ]
  - name: mid-point-tense-22
    values:
      [0, 0.3, 0.6, 0.9, 1.2, 1.5, 1.8, 2.1, 2.4, 2.7, 3, 3, 2.7, 2.4, 2.1, 1.8, 1.5, 1.2, 0.9, 0.6, 0.3, 0]
runs: 75
budget: 10000
set: { light: 0.2, width: 20, height: 24 }
