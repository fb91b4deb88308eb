package site

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

const ownPackages = "github.com/bexsam/bexsam-playground/"

// rarelyHot matches the packages that are compiled without inlining, which makes
// them a third smaller. The estimators, the reader and what they call keep it.
var rarelyHot = []string{
	ownPackages + "wasm/...", ownPackages + "web/...",
	ownPackages + "engine/exercise", ownPackages + "engine/experiment", ownPackages + "engine/explain",
	ownPackages + "engine/export", ownPackages + "engine/link", ownPackages + "engine/scenario",
	"github.com/hack-pad/...", "github.com/skip2/...", "github.com/vugu/...",
	"fmt", "image/...", "log", "os", "syscall", "text/...", "time",
}

// CompilerFlags returns the flags of go build with which the programs are compiled.
func CompilerFlags() []string {
	flags := []string{"-trimpath", "-buildvcs=false"}
	for _, pattern := range rarelyHot {
		flags = append(flags, "-gcflags="+pattern+"=-l")
	}
	return flags
}

// buildArguments is the go command that compiles pkg to output for a small download.
func buildArguments(pkg, output string) []string {
	return slices.Concat([]string{"build"}, CompilerFlags(), []string{"-ldflags=-s -w", "-o", output, pkg})
}

// From the WebAssembly binary format.
const (
	headerBytes = 8
	dataSection = 11
	opI32Const  = 0x41
	opEnd       = 0x0b
)

// longestJoinedGap is the longest run of zeros that is written out rather than skipped.
const longestJoinedGap = 1024

var errUnknownLayout = errors.New("the WebAssembly program is not laid out as Go's linker writes it")

// joinSegments returns a program that starts with the same memory, described in
// fewer pieces. Go's linker cuts the data at every short run of zeros, into up
// to 100,000 segments, whose addresses compress far worse than the zeros do.
func joinSegments(program []byte) ([]byte, error) {
	in := &wasmReader{rest: program}
	out := bytes.Clone(in.take(headerBytes))
	for len(in.rest) > 0 && in.err == nil {
		id := in.take(1)
		section := in.take(in.number())
		if in.err == nil && id[0] == dataSection {
			section, in.err = joinedData(section)
		}
		out = appendSized(append(out, id...), section)
	}
	return out, in.err
}

// segment is content for an address of the memory.
type segment struct {
	address []byte // as it is encoded
	start   int
	content []byte
}

func joinedData(section []byte) ([]byte, error) {
	in := &wasmReader{rest: section}
	var segments, joined []segment
	for count := in.number(); count > 0 && in.err == nil; count-- {
		segments = append(segments, in.segment())
	}
	slices.SortFunc(segments, func(a, b segment) int { return a.start - b.start })
	for _, next := range segments {
		if len(joined) > 0 {
			last := &joined[len(joined)-1]
			if gap := next.start - last.start - len(last.content); gap < 0 {
				return nil, errUnknownLayout // the order of overlapping segments matters
			} else if gap <= longestJoinedGap {
				last.content = append(append(last.content, make([]byte, gap)...), next.content...)
				continue
			}
		}
		joined = append(joined, next)
	}
	out := binary.AppendUvarint(nil, uint64(len(joined)))
	for _, s := range joined {
		out = appendSized(append(out, s.address...), s.content)
	}
	return out, in.err
}

func appendSized(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}

// wasmReader keeps its first error, so that a run of reads needs one check.
type wasmReader struct {
	rest []byte
	err  error
}

func (r *wasmReader) take(count int) []byte {
	if count < 0 || count > len(r.rest) {
		r.err = errUnknownLayout
		return nil
	}
	taken := r.rest[:count:count]
	r.rest = r.rest[count:]
	return taken
}

func (r *wasmReader) number() int {
	number, length := binary.Uvarint(r.rest)
	if length <= 0 {
		r.err = errUnknownLayout
		return 0
	}
	r.take(length)
	return int(number)
}

func (r *wasmReader) expect(want ...byte) {
	if !bytes.Equal(r.take(len(want)), want) {
		r.err = errUnknownLayout
	}
}

// segment reads an active segment of memory 0 with a constant address.
func (r *wasmReader) segment() segment {
	before := r.rest
	r.expect(0, opI32Const)
	start := r.number() // a signed number that is not negative reads as an unsigned one
	r.expect(opEnd)
	return segment{address: before[:len(before)-len(r.rest)], start: start, content: r.take(r.number())}
}
