package main

func Example() {
	main()
	// Output:
	// 11s Ada: All quiet at 10.
	// 15s Bob: Patrol removed.
	// saved at 15s, and loaded into a new game with 1 guard
	// 21s Ada: All quiet at 0.
	// 21s Ada: Patrol done.
}
