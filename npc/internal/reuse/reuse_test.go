package reuse

import (
	"slices"
	"testing"
)

func TestAPoolHandsEachItemBackOnce(t *testing.T) {
	var p Pool[int]
	first, second := p.Get(), p.Get()
	p.Put(first)
	p.Put(second)
	if a, b, c := p.Get(), p.Get(), p.Get(); first == second || a != second || b != first || c == nil || c == a || c == b {
		t.Errorf("put %p and %p; got %p, %p and %p", first, second, a, b, c)
	}
}

func TestAPoolLetsGoOfABurst(t *testing.T) {
	var p Pool[int]
	for range poolCapacity + 10 {
		p.Put(new(int))
	}
	if len(p.free) != poolCapacity {
		t.Errorf("it holds %d", len(p.free))
	}
}

func TestRefillCopiesIntoTheOldStorage(t *testing.T) {
	storage, values := []int{1, 2, 3}, []int{8, 9}
	got := Refill(storage, values)
	if !slices.Equal(got, values) || &got[0] != &storage[0] {
		t.Errorf("got %v", got)
	}
}
