module impasto

go 1.26
