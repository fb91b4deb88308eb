//go:build js && wasm

package browser

import "runtime"

// ReportUsage defines the JavaScript function bexsamUsage, for the leak test and
// the benchmarks. It collects garbage, and then fills in the object it is given.
func ReportUsage() {
	report, _ := callback(func(usage value) {
		var memory runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&memory)
		usage.set("liveBytes", memory.HeapAlloc).set("reservedBytes", memory.Sys).set("callbacks", liveCallbacks.Load()).logged()
	})
	global().set("bexsamUsage", report).logged()
}
