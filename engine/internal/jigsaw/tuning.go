package jigsaw

// Evidence is the log of how much likelier a coincidence makes a choice.
const (
	lengthEvidence = 4
	angleEvidence  = 3
	squareEvidence = 1
	// areaBias favours large tiles, and noise makes each search take another path.
	areaBias, noise = 0.5, 0.5
	// unseen is the weight of the chance that no choice at a corner is right.
	unseen = 1.0
	// A corner whose best choice costs less than sure needs no rival.
	sure = 0.1
	// refund is what each tile laid takes off the cost.
	refund = 0.5
)

// A region with more edges is given up, and a corner keeps only so many choices.
const mostEdges, mostChoices = 96, 200
