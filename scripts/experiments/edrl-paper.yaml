# The grid of the EDRL paper's Table I. Run "edrl corpus fetch again-solid" first, or give --corpus FILE.
game: racetrack
corpus: again-solid
model: knn
driver: checkpoint
designers: [random, ga, go-explore]
targets: [max, min, fluctuating]
clusters: [all, beginners, excited, unexcited]
runs: 10
budget: 2500
