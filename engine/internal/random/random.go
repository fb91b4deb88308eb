// Package random is the engine's only source of chance. It takes nothing from
// math/rand but the raw PCG stream, which is fixed by its specification, so a
// seed gives the same draws on every platform and Go release.
package random

import (
	"math/bits"
	"math/rand/v2"
)

// Source is a seeded stream of draws.
type Source struct{ pcg rand.PCG }

// New returns the stream for a seed and a purpose. Streams that differ in
// either are unrelated.
func New(seed uint64, purpose string) *Source {
	stream := uint64(0)
	for _, b := range []byte(purpose) {
		stream = mix(stream + uint64(b))
	}
	s := new(Source)
	s.pcg.Seed(mix(seed), mix(stream^seed))
	return s
}

// Derive returns the seed of the index-th trial of a seeded series.
func Derive(seed uint64, index int) uint64 { return mix(mix(seed) + uint64(index)) }

// mix is the SplitMix64 step, which spreads neighbouring seeds apart.
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Uint64 returns 64 random bits.
func (s *Source) Uint64() uint64 { return s.pcg.Uint64() }

// Float64 returns a uniform draw from [0, 1).
func (s *Source) Float64() float64 { return float64(s.Uint64()>>11) / (1 << 53) }

// Bit returns 1 with probability p, otherwise 0.
func (s *Source) Bit(p float64) int {
	if s.Float64() < p {
		return 1
	}
	return 0
}

// IntN returns a draw from [0, n), uniform to within n/2^64.
func (s *Source) IntN(n int) int {
	high, _ := bits.Mul64(s.Uint64(), uint64(n))
	return int(high)
}

// Perm returns a random permutation of 0 to n-1.
func (s *Source) Perm(n int) []int {
	perm := make([]int, n)
	for i := range perm {
		j := s.IntN(i + 1)
		perm[i] = perm[j]
		perm[j] = i
	}
	return perm
}
