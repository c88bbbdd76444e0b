module github.com/townsfolk/townsfolk/examples/ark

go 1.25.0

require github.com/townsfolk/townsfolk v0.0.0

require (
	github.com/mlange-42/ark v0.8.3
	github.com/yuin/gopher-lua v1.1.2 // indirect
)

// A module of its own, so that the ECS is no dependency of Townsfolk.
replace github.com/townsfolk/townsfolk => ../..
