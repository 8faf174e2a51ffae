# Prometheus alert rules. List this file under rule_files, and scrape each node's METRICS_ADDR as the job "tillbell".
# The thresholds are a start: fit them to your traffic.
groups:
  - name: tillbell
    rules:
      - alert: TillbellNodeDown
        expr: up{job="tillbell"} == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} does not answer."

      - alert: TillbellNotReady
        expr: sum by (instance) (rate(tillbell_http_requests_total{route="/ready", status="503"}[2m])) > 0
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot write. Look at the database, its disk and its synchronous standby."

      - alert: TillbellServerErrors
        expr: |
          sum by (instance) (rate(tillbell_http_requests_total{status=~"5.."}[5m]))
            / sum by (instance) (rate(tillbell_http_requests_total[5m])) > 0.01
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} fails more than 1% of its requests. Its log gives the causes."

      - alert: TillbellCommitsLost
        expr: increase(tillbell_ws_rewinds_total[15m]) > 0
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} announced commits that the database no longer has. Recover them from the old primary."

      - alert: TillbellSlowCommits
        expr: histogram_quantile(0.99, sum by (instance, le) (rate(tillbell_commit_batch_seconds_bucket[5m]))) > 0.5
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "Commits on {{ $labels.instance }} take over half a second. The database or its disk is slow."

      - alert: TillbellLedgerQueueFilling
        expr: tillbell_ledger_queue_depth > 1000
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "Payments come to {{ $labels.instance }} faster than they commit. Requests will soon get 503."

      - alert: TillbellDeliveriesLate
        expr: max by (channel) (tillbell_delivery_oldest_age_seconds) > 900
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "A delivery by {{ $labels.channel }} has waited for more than 15 minutes."

      - alert: TillbellDeliveriesPilingUp
        expr: max by (channel) (tillbell_delivery_queue_depth) > 1000 and max by (channel) (deriv(tillbell_delivery_queue_depth[10m])) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "The queue of deliveries by {{ $labels.channel }} keeps growing."

      # A series begins with its first failure, in which increase sees no rise.
      - alert: TillbellDeliveriesDead
        expr: |
          sum by (channel) (
            increase(tillbell_delivery_failed_total{status="dead"}[15m]) > 0
              or tillbell_delivery_failed_total{status="dead"} > 0 unless tillbell_delivery_failed_total offset 15m
          )
        labels: { severity: warning }
        annotations:
          summary: "Deliveries by {{ $labels.channel }} were given up. The log says why, and staff can retry mail and webhooks."

      - alert: TillbellBrokerDisconnected
        expr: tillbell_broker_connected == 0 and tillbell_broker_backlog > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} cannot reach RabbitMQ, and events are waiting."

      - alert: TillbellRedisUnavailable
        expr: |
          max by (instance) (tillbell_ratelimit_unshared) == 1
            or sum by (instance) (rate(tillbell_bus_dropped_total[5m])) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} is without Redis. Events are slower, and it counts rate limits alone."

      - alert: TillbellEventsBypassRedis
        expr: rate(tillbell_ws_gap_fills_total[5m]) > 1
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} keeps taking events from the database. Do all the nodes have the same REDIS_URL?"

      - alert: TillbellManyRequestsRefused
        expr: sum by (limit) (rate(tillbell_ratelimit_refusals_total[5m])) > 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "The {{ $labels.limit }} rate limit keeps refusing. A client is looping or guessing, or TRUSTED_PROXIES lacks your proxy."

      - alert: TillbellIssuerUnreachable
        expr: increase(tillbell_oidc_key_fetches_total{outcome="failed"}[10m]) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} cannot fetch the outside issuer's keys. Tokens under a new key get 503."
