// Package tests tries the project from outside: built commands, a real window and a real browser.
package tests
