package batch

import (
	"log/slog"
	"runtime/debug"
)

// Halver marks the inputs that make a second batch, which can be handled beside the rest.
type Halver[In any] func(inputs []In) (second []bool)

// enoughForTwo keeps fewer calls together, since each batch has a cost of its own.
func (q *Queue[In, Out]) enoughForTwo(calls int) bool {
	return q.halve != nil && calls >= q.limits.Worthwhile*3/2
}

// halves returns nothing unless the two are about even.
func (q *Queue[In, Out]) halves(calls []*call[In, Out]) (first, second []*call[In, Out]) {
	defer func() {
		if cause := recover(); cause != nil {
			first, second = nil, nil
			slog.Error("A batch could not be halved, and is handled whole", "panic", cause, "stack", string(debug.Stack()))
		}
	}()
	marked := q.halve(inputsOf(calls))
	for i, c := range calls {
		if marked[i] {
			second = append(second, c)
		} else {
			first = append(first, c)
		}
	}
	if min(len(first), len(second)) <= len(calls)/4 {
		return nil, nil
	}
	return first, second
}

// serveBoth is serve for two batches side by side.
func (q *Queue[In, Out]) serveBoth(first, second []*call[In, Out]) (waiting int) {
	beside := make(chan int)
	go func() { beside <- q.serve(second) }()
	return min(q.serve(first), <-beside)
}
