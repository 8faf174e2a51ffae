# Turns lines of "TEST: needs THING" into one line for each thing, with a count and what installs it on Debian.
BEGIN {
	FS = ": needs "
	split("PostgreSQL=postgresql,RabbitMQ=rabbitmq-server,Poppler=poppler-utils,pgbouncer=pgbouncer,promtool=prometheus," \
		"redis-server=redis-server,chromium=chromium,nginx=nginx,oathtool=oathtool,curl=curl,jq=jq,ledger=ledger,ofxdump=ofx," \
		"node=nodejs,npm=npm,gcc=gcc,Noto's fonts=fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji", pairs, ",")
	for (i in pairs) {
		split(pairs[i], pair, "=")
		remedy[pair[1]] = "sudo apt-get install " pair[2]
	}
	remedy["the right to mount a tmpfs"] = "it takes root, or sudo without a password"

	# A test stops at the first thing that it lacks, so these can be missing without being named.
	split("pgbouncer nginx jq", hidden, " ")
}

{
	thing = $NF
	sub(/^(initdb|postgres|psql|pg_.*)$/, "PostgreSQL", thing)
	sub(/^(.*rabbitmq-server|epmd)$/, "RabbitMQ", thing)
	sub(/^pdf(totext|toppm|images|info)$/, "Poppler", thing)
	sub(/^npm ci in .*/, "npm", thing)
	tests[thing]++
}

END {
	for (thing in tests) printf "%4d for want of %s%s\n", tests[thing], thing, thing in remedy ? ": " remedy[thing] : ""
	for (i in hidden) {
		thing = hidden[i]
		if (!(thing in tests) && system("PATH=$PATH:/usr/sbin command -v " thing " >/dev/null"))
			printf "some of those also want %s: %s\n", thing, remedy[thing]
	}
}
