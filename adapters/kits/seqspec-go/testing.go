package seqspec

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// nearest gives the directory, from the working directory up, that has this file.
func nearest(file string) (directory string, isFound bool) {
	directory, _ = os.Getwd()
	for {
		if _, err := os.Stat(filepath.Join(directory, file)); err == nil {
			return directory, true
		}
		if filepath.Dir(directory) == directory {
			return "", false
		}
		directory = filepath.Dir(directory)
	}
}

func command() []string {
	const main = "node_modules/seqspec/dist/harness/cli/main.js"
	if directory, isFound := nearest(main); isFound {
		return []string{"node", filepath.Join(directory, main)}
	}
	if program, err := exec.LookPath("seqspec"); err == nil {
		return []string{program}
	}
	return nil
}

// touchModule reads each directory of the module. The cache of go test goes by what the test itself
// reads, and would otherwise keep a pass after an edit to the adapter, the baseline or the library.
func touchModule() {
	root, _ := nearest("go.mod")
	_ = filepath.WalkDir(root, func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (entry.Name() == ".git" || entry.Name() == "node_modules") {
			return filepath.SkipDir
		}
		return nil
	})
}

// Test runs a subtest for each algorithm. It takes the flags of `seqspec run`. Without seqspec it
// is skipped, unless the variable CI is set.
func Test(t *testing.T, flags ...string) {
	t.Helper()
	touchModule()
	words := command()
	if words == nil {
		const missing = "seqspec is not installed: run npm install"
		if os.Getenv("CI") == "" {
			t.Skip(missing)
		}
		t.Fatal(missing)
	}
	run := func(t *testing.T, more ...string) string {
		t.Helper()
		var output, errors strings.Builder
		process := exec.Command(words[0], words[1:]...)
		process.Args = append(append(append(process.Args, "run"), flags...), more...)
		process.Stdout, process.Stderr = &output, &errors
		if err := process.Run(); err != nil {
			t.Fatalf("%v\n%s%s", err, &output, &errors)
		}
		return output.String()
	}
	for _, algorithm := range strings.Fields(run(t, "--list")) {
		t.Run(algorithm, func(t *testing.T) {
			t.Helper()
			run(t, "--algorithm", algorithm)
		})
	}
}
