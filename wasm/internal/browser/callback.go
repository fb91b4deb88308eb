//go:build js && wasm

package browser

import (
	"errors"
	"sync/atomic"

	"github.com/hack-pad/safejs"
)

// liveCallbacks counts the callbacks that have not been released.
var liveCallbacks atomic.Int32

// callback wraps do, which must not block, as a JavaScript function of one
// argument. The caller releases it once JavaScript can no longer call it.
func callback(do func(argument value)) (function value, release func()) {
	wrapped, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		argument := safejs.Undefined()
		if len(args) > 0 {
			argument = args[0]
		}
		do(value{js: argument})
		return nil
	})
	if err != nil {
		return value{err: err}, func() {}
	}
	liveCallbacks.Add(1)
	return value{js: wrapped.Value()}, func() {
		wrapped.Release()
		liveCallbacks.Add(-1)
	}
}

// listen calls do for each event of a kind, until stop is called.
func (v value) listen(kind string, do func(event value)) (stop func()) {
	function, release := callback(do)
	v.call("addEventListener", kind, function).logged()
	return func() {
		v.call("removeEventListener", kind, function).logged()
		release()
	}
}

// await blocks until a promise settles. It must not be called from a callback.
func (v value) await() value {
	settled := make(chan value, 1)
	resolved, releaseResolved := callback(func(result value) { settled <- result })
	defer releaseResolved()
	rejected, releaseRejected := callback(func(reason value) {
		settled <- value{err: errors.New(reason.get("message").text())}
	})
	defer releaseRejected()
	if chained := v.call("then", resolved, rejected); chained.err != nil {
		return chained
	}
	return <-settled
}
