// Package cli holds what the commands share: flags, help, errors and exit status.
package cli

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"

	"github.com/townsfolk/townsfolk/internal/plaintext"
	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// Exit statuses.
const (
	ExitOK     = 0
	ExitFaults = 1 // the input has faults
	ExitUsage  = 2
)

// ErrReported ends a command with ExitFaults when it has already said why.
var ErrReported = errors.New("faults were reported")

type usageError struct{ message string }

func (e usageError) Error() string { return e.message }

// Usagef returns an error that ends a command with ExitUsage.
func Usagef(format string, args ...any) error { return usageError{fmt.Sprintf(format, args...)} }

// Console is where a command reads and writes. Text from scripts cannot steer the terminal through it.
type Console struct {
	In       io.Reader
	Out, Err io.Writer
}

// Printf writes a line of results.
func (c Console) Printf(format string, args ...any) { writeLine(c.Out, format, args) }

// Notef writes a line of diagnostics.
func (c Console) Notef(format string, args ...any) { writeLine(c.Err, format, args) }

// Prompt asks for input, among the diagnostics, and stays on its line.
func (c Console) Prompt(text string) {
	_, _ = io.WriteString(c.Err, plaintext.ForTerminal(text)) // as in writeLine
}

// ReportErrors notes those that a world's plans have met. It returns [ErrReported] unless all are warnings.
func (c Console) ReportErrors(world *npc.World) (err error) {
	for _, fault := range world.Errors() {
		c.Notef("%s", fault.Report())
		if !fault.Warning {
			err = ErrReported
		}
	}
	return err
}

func writeLine(w io.Writer, format string, args []any) {
	// There is nowhere left to report a failure to write.
	_, _ = io.WriteString(w, plaintext.ForTerminal(fmt.Sprintf(format, args...))+"\n")
}

// Command is one subcommand.
type Command struct {
	Name     string // "" for what the program does when given none
	Operands string // as in the usage line: "PATH"
	Summary  string
	Example  string
	// Setup declares the flags, and returns what to run once they are parsed.
	Setup func(*flag.FlagSet) func(console Console, operands []string) error
}

// Program is a set of commands.
type Program struct {
	Name     string
	Commands []Command
}

// Run runs the command that args name, and returns the exit status.
func (p Program) Run(args []string, console Console) int {
	name := ""
	if len(args) > 0 && (!strings.HasPrefix(args[0], "-") || args[0] == "-version" || args[0] == "--version") {
		name, args = strings.TrimLeft(args[0], "-"), args[1:]
	}
	if name == "help" {
		name, args = strings.Join(args, " "), []string{"-h"}
	}
	var names []string
	for _, c := range p.Commands {
		if c.Name == name {
			return p.runCommand(c, args, console)
		}
		names = append(names, c.Name)
	}
	switch {
	case name != "":
		console.Notef("%s: unknown command %q%s; see %s -h", p.Name, name, suggest.Hint(name, names), p.Name)
	case len(args) > 0 && (args[0] == "-h" || strings.TrimLeft(args[0], "-") == "help"):
		console.Printf("Usage: %s COMMAND [flags]\n\n%s\nExample:\n  %s", p.Name, p.commandList(), p.Commands[0].Example)
		return ExitOK
	default:
		console.Notef("%s: name a command: %s; see %s -h", p.Name, strings.Join(names, ", "), p.Name)
	}
	return ExitUsage
}

func (p Program) commandList() string {
	var list strings.Builder
	list.WriteString("Commands, each with its own -h:\n")
	for _, c := range p.Commands {
		if c.Name != "" {
			summary, _, _ := strings.Cut(c.Summary, "\n")
			fmt.Fprintf(&list, "  %-8s %s\n", c.Name, summary)
		}
	}
	return list.String()
}

func (p Program) runCommand(c Command, args []string, console Console) int {
	title := strings.TrimSpace(p.Name + " " + c.Name)
	flags := flag.NewFlagSet(title, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	run := c.Setup(flags)
	operands, err := parse(flags, args)
	if err == nil {
		err = checkOperands(c.Operands, operands)
	}
	if err == nil {
		err = run(console, operands)
	}
	switch {
	case err == nil:
		return ExitOK
	case errors.Is(err, flag.ErrHelp):
		console.Printf("%s", p.help(c, flags))
		return ExitOK
	case errors.As(err, &usageError{}):
		console.Notef("%s: %v; see %s -h", title, err, title)
		return ExitUsage
	case !errors.Is(err, ErrReported):
		console.Notef("%v", err)
	}
	return ExitFaults
}

// parse lets flags follow operands too.
func parse(flags *flag.FlagSet, args []string) (operands []string, err error) {
	for {
		if err := flags.Parse(args); err != nil {
			return nil, explainFlagError(flags, err)
		}
		if parsed := len(args) - flags.NArg(); flags.NArg() == 0 || parsed > 0 && args[parsed-1] == "--" {
			return append(operands, flags.Args()...), nil
		}
		operands, args = append(operands, flags.Arg(0)), flags.Args()[1:]
	}
}

func explainFlagError(flags *flag.FlagSet, err error) error {
	if errors.Is(err, flag.ErrHelp) {
		return err
	}
	if name, unknown := strings.CutPrefix(err.Error(), "flag provided but not defined: "); unknown {
		var known []string
		flags.VisitAll(func(f *flag.Flag) { known = append(known, "-"+f.Name) })
		return Usagef("unknown flag %s%s", name, suggest.Hint(name, known))
	}
	return Usagef("%s", strings.Replace(err.Error(), "parse error", "it must be a whole number, and not negative", 1))
}

func checkOperands(usage string, operands []string) error {
	switch names := strings.Fields(usage); {
	case len(operands) > len(names):
		return Usagef("unexpected argument %q", operands[len(names)])
	case len(operands) < len(names) && !strings.HasPrefix(names[len(operands)], "["):
		return Usagef("%s is missing", names[len(operands)])
	}
	return nil
}

func (p Program) help(c Command, flags *flag.FlagSet) string {
	var text strings.Builder
	fmt.Fprintf(&text, "Usage: %s\n\n%s\n\n", strings.TrimSpace(flags.Name()+" [flags] "+c.Operands), c.Summary)
	flags.SetOutput(&text)
	flags.PrintDefaults()
	if c.Name == "" && len(p.Commands) > 1 {
		text.WriteString("\n" + p.commandList())
	}
	return text.String() + "\nExample:\n  " + c.Example
}
