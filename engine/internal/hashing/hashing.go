// Package hashing names things by 64 bits, mixed well enough that a sum of
// such names can stand for a set.
package hashing

import "math"

// Mix scrambles a number for use as a hash (the finish of SplitMix64).
func Mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Pair extends a hash by two numbers, which must be equal to the last bit to hash alike.
func Pair(hash uint64, a, b float64) uint64 {
	return Mix(Mix(hash^math.Float64bits(a)) ^ math.Float64bits(b))
}
