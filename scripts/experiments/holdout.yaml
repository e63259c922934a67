# Do designs hold for players whom the model never saw? Each seed is another split of the players.
# For the paper's model add --model knn --judges knn,trees.
game: racetrack
corpus: again-solid
model: ensemble
judges: [ensemble, trees]
designers: [go-explore]
targets: [max, min, fluctuating]
runs: 10
budget: 2500
