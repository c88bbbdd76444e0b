module github.com/townsfolk/townsfolk/tests/outside

go 1.26.0

require (
	github.com/chromedp/chromedp v0.24.0
	github.com/townsfolk/townsfolk v0.0.0
	golang.org/x/mod v0.44.0
)

require (
	github.com/chromedp/cdproto v0.160.1 // indirect
	github.com/go-json-experiment/json v0.0.0-20260213210345-44df1a37e875 // indirect
)

replace github.com/townsfolk/townsfolk => ../..
