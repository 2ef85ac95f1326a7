package cli

import (
	"fmt"
	"io"
	"runtime"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/export"
	"github.com/anchorcheck/anchorcheck/engine"
)

// batchRun checks designs side by side, and writes their results in input order.
type batchRun struct {
	checker  *engine.Checker
	table    *engine.Table
	designs  []designFile
	several  bool
	format   resultFormat
	stderr   io.Writer
	progress *progress

	worst exitCode
	// held lists the bad designs before the first good one. Without a good one there is no output at all.
	held    []*checkedDesign
	started bool
}

// checkedDesign is a design's result, or its problems, before either is written.
type checkedDesign struct {
	designFile
	result *engine.Result
	// cases holds the load cases as the format has written them.
	cases export.Spool
	done  chan struct{}
}

func (b *batchRun) writeTo(w io.Writer) error {
	// One design keeps every core busy with a table.
	ahead := 2 * runtime.GOMAXPROCS(0)
	if b.table != nil {
		ahead = 1
	}
	var running []*checkedDesign
	defer func() {
		for _, d := range running {
			<-d.done
			d.cases.Discard()
		}
	}()
	for i := range b.designs {
		for len(running) < ahead && i+len(running) < len(b.designs) {
			running = append(running, b.start(i+len(running)))
		}
		d := running[0]
		<-d.done
		if err := b.progress.hidden(func() error { return b.write(w, d) }); err != nil {
			return err
		}
		d.cases.Discard()
		if running = running[1:]; len(running) > 0 {
			b.progress.show("%d of %d designs", i+1, len(b.designs))
		}
	}
	if !b.started {
		return exitBadInput
	}
	return b.format.end(w)
}

func (b *batchRun) start(i int) *checkedDesign {
	d := &checkedDesign{designFile: b.designs[i], done: make(chan struct{})}
	go func() {
		defer close(d.done)
		if d.err == nil {
			d.err = b.check(d, i)
		}
	}()
	return d
}

func (b *batchRun) check(d *checkedDesign, i int) error {
	design, err := b.checker.LoadWithTable(d.path, b.table)
	if err != nil {
		return err
	}
	options := b.format.prepare(d)
	if b.table != nil || !b.several {
		which := ""
		if b.several {
			which = fmt.Sprintf("design %d of %d: ", i+1, len(b.designs))
		}
		options.Progress = func(cases int, share float64) { b.progress.show("%s%d load cases, %.0f %%", which, cases, 100*share) }
	}
	d.result, err = design.Stream(options)
	return err
}

func (b *batchRun) write(w io.Writer, d *checkedDesign) error {
	if d.err != nil {
		printProblems(b.stderr, d.err)
		b.worst = exitBadInput
		if !b.started {
			b.held = append(b.held, d)
			return nil
		}
		return b.format.badDesign(w, d)
	}
	b.worst = worse(b.worst, exitCodes[d.result.Verdict])
	if !b.started {
		b.started = true
		if err := b.format.begin(w); err != nil {
			return err
		}
		for _, bad := range b.held {
			if err := b.format.badDesign(w, bad); err != nil {
				return err
			}
		}
	}
	return b.format.design(w, b.stderr, d)
}
