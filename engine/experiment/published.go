package experiment

import "github.com/bexsam/bexsam-playground/engine/result"

// table2Rows are the sample sizes of the paper's Table 2, whose variables are 2, 4, …, 20.
var table2Rows = [5]int{100, 500, 1000, 5000, 10_000}

// The values of the paper's Table 2, by rows and then variables.
var (
	table2Arrows = [5][10]float64{
		{1.000, 0.737, 0.658, 0.550, 0.444, 0.386, 0.368, 0.371, 0.395, 0.417},
		{1.000, 0.893, 0.912, 0.867, 0.734, 0.571, 0.458, 0.386, 0.351, 0.339},
		{1.000, 0.917, 0.941, 0.933, 0.851, 0.704, 0.559, 0.454, 0.382, 0.346},
		{1.000, 0.962, 0.978, 0.984, 0.970, 0.905, 0.783, 0.661, 0.553, 0.464},
		{1.000, 0.971, 0.987, 0.990, 0.984, 0.956, 0.860, 0.738, 0.632, 0.534},
	}
	table2Tables = [5][10]float64{
		{0.932, 0.802, 0.686, 0.563, 0.465, 0.404, 0.359, 0.323, 0.299, 0.274},
		{0.971, 0.909, 0.860, 0.771, 0.619, 0.498, 0.427, 0.386, 0.353, 0.328},
		{0.980, 0.934, 0.890, 0.829, 0.715, 0.570, 0.472, 0.411, 0.374, 0.348},
		{0.986, 0.966, 0.946, 0.910, 0.856, 0.749, 0.600, 0.495, 0.432, 0.396},
		{0.994, 0.976, 0.959, 0.933, 0.888, 0.815, 0.674, 0.544, 0.464, 0.417},
	}
	table2Times = [5][10]float64{
		{0.521, 1.14, 2.20, 4.61, 13.7, 57.4, 233, 1150, 6158, 32197},
		{0.462, 1.13, 2.19, 4.59, 13.6, 57.6, 234, 1155, 6192, 32321},
		{0.446, 1.14, 2.18, 4.59, 13.6, 57.6, 235, 1156, 6206, 32338},
		{0.460, 1.17, 2.25, 4.71, 14.0, 54.2, 242, 1174, 6195, 32280},
		{0.474, 1.17, 2.25, 4.70, 14.0, 54.0, 242, 1166, 6202, 32234},
	}
)

// table3Trials is the number of trials that the paper's Table 3 sums.
const table3Trials = 20

// table3 returns the paper's Table 3, which is of the AND form.
func table3() map[result.Method]map[string]float64 {
	published := map[result.Method]map[string]float64{}
	for method, counts := range map[result.Method][6]float64{
		result.Paper: {55, 5, 0, 8, 172, 0},
		result.PC:    {28, 18, 14, 6, 158, 16},
		result.CPC:   {27, 12, 21, 0, 157, 23},
		result.GES:   {24, 17, 19, 0, 161, 19},
	} {
		published[method] = map[string]float64{}
		for i, metric := range pairCounts() {
			published[method][metric.Name] = counts[i]
		}
	}
	return published
}
