# Sections 5.1.1 and 5.1.3 of the thesis: four frames, 75 runs of 100 generations of 100.
# For its larger maps add --set width=20 --set height=20, or --set width=20 --set height=24.
game: manor
designers: [sonancia, go-explore]
targets: [mid-point-resting, mid-point-tense, zig-zag, linear]
runs: 75
budget: 10000
set: { rooms: 10, light: 0.2, width: 14, height: 14 }
