// Package conventions has only tests. They hold the project as a whole to its
// layers, and its manual to its code.
package conventions
