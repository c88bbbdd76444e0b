package main

import (
	"encoding/base64"
	"fmt"
	"syscall/js"
)

func defaultSlot() string { return "townsfolk heist" }

func writeSlot(name string, data []byte) error {
	_, err := inStorage("setItem", name, base64.StdEncoding.EncodeToString(data))
	return err
}

// readSlot gives nil if nothing has been saved.
func readSlot(name string) ([]byte, error) {
	stored, err := inStorage("getItem", name, "")
	if err != nil || stored.IsNull() {
		return nil, err
	}
	return base64.StdEncoding.DecodeString(stored.String())
}

// inStorage gives an error where the browser forbids storage. Reflect lets Go catch that.
func inStorage(method, name, value string) (result js.Value, err error) {
	defer func() {
		if refusal := recover(); refusal != nil {
			err = fmt.Errorf("%v", refusal)
		}
	}()
	return js.Global().Get("Reflect").Call("get", js.Global(), "localStorage").Call(method, name, value), nil
}
