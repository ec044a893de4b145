module nestwright

go 1.26
