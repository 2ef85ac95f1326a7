package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"syscall"
)

// writeWhole calls write with stdout if path is empty. Otherwise the file at path is replaced only
// once write has returned without an error, and is left as it was in any other event.
func writeWhole(stdout io.Writer, path string, write func(io.Writer) error) error {
	if path == "" || path == "-" {
		return write(stdout)
	}
	old, err := os.Stat(path)
	if err == nil && (!old.Mode().IsRegular() || namesDescriptor(path)) {
		return writeInPlace(path, write)
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if isSource(path) {
		return fmt.Errorf("%s: this is a design, or part of a pack or catalogue, and -o would overwrite it", path)
	}
	partial := filepath.Join(filepath.Dir(path), fmt.Sprintf(".check-%08x.part", rand.Uint32()))
	defer removeOnSignal(partial)()
	file, err := os.OpenFile(partial, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return cannotWrite(path, err)
	}
	defer func() { _, _ = file.Close(), os.Remove(partial) }()
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err := write(file); err != nil {
		return err
	}
	if err = errors.Join(file.Sync(), file.Close()); err == nil {
		err = os.Rename(partial, path)
	}
	return cannotWrite(path, err)
}

var descriptorPath = regexp.MustCompile(`^/(dev/(stdout|stderr|fd/\d+)|proc/[^/]+/fd/\d+)$`)

// namesDescriptor reports whether a path, or a link that it leads through, stands for a file that
// the shell has opened, such as /dev/stdout.
func namesDescriptor(path string) bool {
	for range 8 {
		if absolute, err := filepath.Abs(path); err == nil && descriptorPath.MatchString(absolute) {
			return true
		}
		target, err := os.Readlink(path)
		if err != nil {
			return false
		}
		if !filepath.IsAbs(target) {
			target = filepath.Join(filepath.Dir(path), target)
		}
		path = target
	}
	return false
}

// isSource reports whether a file is one that people write and runs read, by whatever way a run
// comes to it. No format of ours is YAML, apart from JSON.
func isSource(path string) bool {
	extension := extensionOf(path)
	if extension == "zip" {
		return isFile(path)
	}
	if extension != "yaml" && extension != "yml" {
		return false
	}
	if isFile(filepath.Join(filepath.Dir(path), "pack.yaml")) {
		return true
	}
	return isFile(path) && !isOutput(path)
}

var outputStart = regexp.MustCompile(`^(PASS|FAIL|INCOMPLETE|design,|support,|<!|\{\s*"(format": ?1,\s*"design|before)"|$)`)

// isOutput tells what an earlier run wrote, by how it starts.
func isOutput(path string) bool {
	start, err := startOf(path)
	return err == nil && outputStart.Match(start)
}

// writeInPlace is for a device, a pipe or an open file, which a rename would destroy.
func writeInPlace(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return cannotWrite(path, err)
	}
	defer func() { _ = file.Close() }()
	return write(file)
}

func cannotWrite(path string, err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: cannot be written: %w", path, err)
}

// removeOnSignal removes a file and ends the program if it is interrupted before stop is called.
func removeOnSignal(path string) (stop func()) {
	signals := make(chan os.Signal, 1)
	for _, ending := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		if !signal.Ignored(ending) { // as under nohup
			signal.Notify(signals, ending)
		}
	}
	go func() {
		if received, ok := (<-signals).(syscall.Signal); ok {
			_ = os.Remove(path)
			os.Exit(128 + int(received))
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}
