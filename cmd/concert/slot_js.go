package main

import (
	"encoding/base64"
	"fmt"
	"syscall/js"

	"github.com/townsfolk/townsfolk/game"
)

// browserSlot is a key in the browser's local storage.
type browserSlot string

func quickSlot(string) game.Slot { return browserSlot("townsfolk quick save") }

func (s browserSlot) Write(save []byte) error {
	_, err := callStorage("setItem", string(s), base64.StdEncoding.EncodeToString(save))
	return err
}

func (s browserSlot) Read() ([]byte, error) {
	stored, err := callStorage("getItem", string(s), "")
	if err != nil {
		return nil, err
	}
	if stored.IsNull() {
		return nil, errNoQuickSave
	}
	return base64.StdEncoding.DecodeString(stored.String())
}

// callStorage turns an exception, as when storage is full or forbidden, into an error.
func callStorage(method, key, value string) (result js.Value, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the browser's storage refused: %v", cause)
		}
	}()
	// Merely reading localStorage can throw, and only a call's exceptions reach Go.
	storage := js.Global().Get("Reflect").Call("get", js.Global(), "localStorage")
	return storage.Call(method, key, value), nil
}
