package postlink

// Go's compiler gives a function one parameter, the place at which to start: 0
// for a call, and more when a goroutine resumes. The body is
//
//	block                          ; leaving it unwinds the stack
//	  loop                         ; every jump sets the place and comes back here
//	    block … block
//	      local.get place  br_table
//	    end  basic block 0
//	    end  basic block 1 …
//	  end  unreachable
//	end  i32.const 1
//
// The outer block and the loop are there only if something branches to them.
const (
	placeLocal = 0
	stackLocal = 1
)

var (
	loadStackPointer = []byte{opGlobalGet, 0, opLocalSet, stackLocal}
	// borrowPlace is how an indirect call uses the place as a spare local.
	borrowPlace = []byte{opLocalSet, placeLocal, opI32Const, 0, opLocalGet, placeLocal}
)

// function is a body taken apart into basic blocks.
type function struct {
	// head declares the locals and loads the stack pointer.
	head   []byte
	blocks []basicBlock
	// places has the block in which each place lies.
	places []int
}

// basicBlock is code that is entered only at its start.
type basicBlock struct {
	steps []step
	// resumable is true if a goroutine can resume here.
	resumable bool
}

// step is code without a branch out of its basic block, and then one such branch.
type step struct {
	code code
	// target is a block's index, or one of the constants below.
	target      int
	conditional bool
	// depth is the number of WebAssembly blocks that the basic block has open at the branch.
	depth int
}

const (
	nowhere = -1 // the code has returned or trapped
	unwind  = -2
)

// parseFunction reports false for a body of any other shape, as some of the
// runtime's assembly has, and for one that has a single block.
func parseFunction(body []byte, callees map[int]callee) (*function, bool) {
	in := &reader{rest: body}
	for groups := in.number(); groups > 0 && in.err == nil; groups-- {
		in.number()
		in.take(1)
	}
	in.expect(loadStackPointer...)
	p := parser{reader: in, function: function{head: in.since(body)}, loop: -1, callees: callees}
	for ; in.more(); p.open++ {
		if p.loop < 0 && in.accept(opLoop, noResult) {
			p.loop = p.open
		} else if !in.accept(opBlock, noResult) {
			break
		}
	}
	in.expect(opLocalGet, placeLocal, opBrTable)
	for count := in.number(); count >= 0 && in.err == nil; count-- {
		p.places = append(p.places, in.number())
	}
	if in.err != nil {
		return nil, false
	}
	last := p.places[len(p.places)-1]
	around := p.open - last - 1
	p.unwinds = around == 2 || around == 1 && p.loop < 0
	if around < 0 || around > 2 || p.loop >= 0 && p.loop != around-1 {
		return nil, false
	}
	in.expect(opEnd)
	p.blocks = make([]basicBlock, last+1)
	p.blocks[0].resumable = true
	for index := range p.blocks {
		p.open--
		p.readBlock(index)
	}
	if p.loop >= 0 {
		in.expect(opUnreachable, opEnd)
	}
	if p.unwinds {
		in.expect(opI32Const, 1, opEnd)
	}
	return &p.function, in.err == nil && len(in.rest) == 0
}

type parser struct {
	*reader
	function
	// open counts the WebAssembly blocks around the basic block being read, of
	// which the outermost unwinds, and that at index loop jumps.
	open, loop int
	unwinds    bool
	callees    map[int]callee
}

// readBlock reads a basic block and the end that follows it.
func (p *parser) readBlock(index int) {
	b := &p.blocks[index]
	var code code
	for depth, reachable := 0, true; p.err == nil; {
		if s, found := p.branch(depth); found {
			s.code, code = code, nil
			b.steps = append(b.steps, s)
			reachable = reachable && (s.conditional || depth > 0)
			if s.target == unwind && depth == 0 && index+1 < len(p.blocks) {
				p.blocks[index+1].resumable = true
			}
			continue
		}
		if p.accept(borrowPlace...) {
			code = append(code, borrowPlace)
			continue
		}
		next := p.instruction()
		if p.err != nil {
			return
		}
		switch next.op() {
		case opNop:
			continue
		case opIf:
			code, depth = code.asCondition(), depth+1
		case opBlock, opLoop:
			depth++
		case opCall:
			kind := p.callees[next.index()]
			b.resumable = b.resumable || kind == runsDeferred
			// Such a call can only unwind, so its result is passed on without a test.
			if kind == neverReturns && p.acceptUnwinding(depth) {
				code, next, reachable = append(code, next), instruction{opReturn}, reachable && depth > 0
			}
		case opReturn, opUnreachable:
			reachable = reachable && depth > 0
		case opBr, opBrIf:
			if next.index() >= depth {
				p.err = errUnknownLayout
			}
		case opLocalGet, opLocalSet, opLocalTee:
			if next.index() == placeLocal {
				p.err = errUnknownLayout
			}
		case opEnd:
			if depth--; depth < 0 {
				if reachable && index+1 < len(p.blocks) {
					b.steps = append(b.steps, step{code: code, target: index + 1})
				} else if reachable {
					b.steps = append(b.steps, step{code: append(code, instruction{opUnreachable}), target: nowhere})
				} else if len(code) > 0 {
					b.steps = append(b.steps, step{code: code, target: nowhere})
				}
				return
			}
		}
		code = code.then(next)
	}
}

// acceptUnwinding reads what follows a call at which a goroutine can be switched.
func (p *parser) acceptUnwinding(depth int) bool {
	before := p.rest
	if p.accept(loadStackPointer...) {
		if s, found := p.branch(depth); found && s.target == unwind {
			return true
		}
	}
	p.rest = before
	return false
}

// branch reads a jump or an unwinding, if one comes next.
func (p *parser) branch(depth int) (step, bool) {
	in := *p.reader
	s := step{depth: depth}
	if in.accept(opBrIf) {
		s.target, s.conditional = unwind, true
		if !p.unwinds || in.number() != depth+p.open-1 {
			return s, false
		}
	} else {
		if s.conditional = in.accept(opIf, noResult); s.conditional {
			depth++
		}
		if !in.accept(opI32Const) {
			return s, false
		}
		place := in.number()
		if !in.accept(opLocalSet, placeLocal, opBr) || p.loop < 0 || in.number() != depth+p.open-1-p.loop ||
			s.conditional && !in.accept(opEnd) || place < 0 || place >= len(p.places) {
			return s, false
		}
		s.target = p.places[place]
	}
	*p.reader = in
	return s, true
}
