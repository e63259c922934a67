# Tracks of 7 pieces are few enough to score them all, which shows how far each designer is from the best.
game: racetrack
corpus: again-solid
designers: [random, ga, go-explore, exhaustive]
targets: [max, min, fluctuating]
runs: 10
budget: 2500
set: { pieces: 7 }
