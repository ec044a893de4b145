// Package nestio reads jobs, drawings and lists, and writes plans. It picks
// the format by each file's ending.
package nestio
