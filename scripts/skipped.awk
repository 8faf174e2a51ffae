# Turns lines of "TEST: needs THING" into one line for each thing, with a count and what installs it on Debian.
BEGIN {
	FS = ": needs "
	split("PostgreSQL=postgresql pgbouncer=pgbouncer promtool=prometheus redis-server=redis-server " \
		"/usr/lib/rabbitmq/bin/rabbitmq-server=rabbitmq-server epmd=rabbitmq-server chromium=chromium nginx=nginx " \
		"pdftotext=poppler-utils pdftoppm=poppler-utils oathtool=oathtool curl=curl jq=jq ledger=ledger ofxdump=ofx " \
		"node=nodejs npm=npm gcc=gcc", pairs, " ")
	for (i in pairs) {
		split(pairs[i], pair, "=")
		package[pair[1]] = pair[2]
	}
}

{
	thing = $NF
	sub(/^(initdb|postgres|psql|pg_.*)$/, "PostgreSQL", thing)
	tests[thing]++
}

END {
	for (thing in tests) {
		line = sprintf("%4d for want of %s", tests[thing], thing)
		if (thing in package) line = line ": sudo apt-get install " package[thing]
		print line
	}
}
