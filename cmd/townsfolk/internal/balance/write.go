package balance

import (
	_ "embed"
	"encoding/csv"
	"fmt"
	"html/template"
	"io"
	"strconv"
	"strings"
)

//go:embed report.html
var page string

func binEdge(bin int) float64 { return 2*float64(bin)/bins - 1 }

// WriteHTML writes a page that needs no other file.
func (r *Report) WriteHTML(w io.Writer) error {
	const height = 32
	t, err := template.New("").Funcs(template.FuncMap{
		"percent": func(c Count) string { return fmt.Sprintf("%.0f%%", 100*c.Rate()) },
		"x":       func(bin int) int { return 12 * bin },
		"height":  func(c Count) string { return fmt.Sprintf("%.1f", height*c.Rate()) },
		"y":       func(c Count) string { return fmt.Sprintf("%.1f", height*(1-c.Rate())) },
		"span":    func(bin int) string { return fmt.Sprint(binEdge(bin), " to ", binEdge(bin+1)) },
	}).Parse(page)
	if err != nil {
		return err
	}
	return t.Execute(w, r)
}

// WriteCSV writes a row for each plan, trait and part of that trait's range.
func (r *Report) WriteCSV(w io.Writer) error {
	rows := [][]string{{"plan", "trigger", "trait", "from", "to", "open", "won", "rate"}}
	for _, p := range r.Plans {
		for i, trait := range r.Traits {
			for bin, c := range p.ByTrait[i] {
				rate := ""
				if c.Open > 0 {
					rate = strconv.FormatFloat(c.Rate(), 'f', 4, 64)
				}
				rows = append(rows, []string{
					asText(p.Name), p.Trigger, asText(trait), fmt.Sprint(binEdge(bin)), fmt.Sprint(binEdge(bin + 1)), strconv.Itoa(c.Open), strconv.Itoa(c.Won), rate,
				})
			}
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// asText keeps a spreadsheet from taking a name for a formula.
func asText(name string) string {
	if trimmed := strings.TrimLeft(name, " \t\r\n"); trimmed != name || strings.IndexAny(name, "=+-@") == 0 {
		return "'" + name
	}
	return name
}
