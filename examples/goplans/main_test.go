package main

func Example() {
	main()
	// Output:
	// 1s Ada: Fetch water!
	// 1s Bob: Run for your lives!
	// 4s Ada: The barn is safe.
}
