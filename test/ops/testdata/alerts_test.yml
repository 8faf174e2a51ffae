rule_files: [../../../deploy/alerts.yml]
tests:
  - name: a healthy node
    interval: 1m
    input_series:
      - { series: 'up{job="tillbell", instance="a"}', values: 1x40 }
      - { series: 'tillbell_http_requests_total{instance="a", route="/ready", status="200"}', values: 0+600x40 }
      - { series: 'tillbell_http_requests_total{instance="a", route="/ready", status="503"}', values: 3x40 }
      - { series: 'tillbell_ws_rewinds_total{instance="a"}', values: 0x40 }
      - { series: 'tillbell_ws_gap_fills_total{instance="a"}', values: 0+1x40 }
      - { series: 'tillbell_commit_batch_seconds_bucket{instance="a", le="0.1"}', values: 0+60x40 }
      - { series: 'tillbell_commit_batch_seconds_bucket{instance="a", le="+Inf"}', values: 0+60x40 }
      - { series: 'tillbell_ledger_queue_depth{instance="a"}', values: 30x40 }
      - { series: 'tillbell_delivery_oldest_age_seconds{instance="a", channel="mail"}', values: 5x40 }
      - { series: 'tillbell_delivery_queue_depth{instance="a", channel="mail"}', values: 9000-100x40 }
      - { series: 'tillbell_delivery_failed_total{instance="a", channel="mail", status="dead"}', values: 2x40 }
      - { series: 'tillbell_broker_connected{instance="a"}', values: 0x40 }
      - { series: 'tillbell_broker_backlog{instance="a"}', values: 0x40 }
      - { series: 'tillbell_ratelimit_unshared{instance="a", limit="api"}', values: 0x40 }
      - { series: 'tillbell_ratelimit_refusals_total{instance="a", limit="api"}', values: 0+5x40 }
      - { series: 'tillbell_oidc_key_fetches_total{instance="a", outcome="ok"}', values: 0+1x40 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 30m, exp_samples: [] }

  - name: everything wrong
    interval: 1m
    input_series:
      - { series: 'up{job="tillbell", instance="a"}', values: 0x40 }
      - { series: 'tillbell_http_requests_total{instance="a", route="/ready", status="503"}', values: 0+6x40 }
      - { series: 'tillbell_ws_rewinds_total{instance="a"}', values: 0x25 3x15 }
      - { series: 'tillbell_ws_gap_fills_total{instance="a"}', values: 0+600x40 }
      - { series: 'tillbell_commit_batch_seconds_bucket{instance="a", le="1"}', values: 0x40 }
      - { series: 'tillbell_commit_batch_seconds_bucket{instance="a", le="+Inf"}', values: 0+60x40 }
      - { series: 'tillbell_ledger_queue_depth{instance="a"}', values: 3000x40 }
      - { series: 'tillbell_delivery_oldest_age_seconds{instance="a", channel="mail"}', values: 0+60x40 }
      - { series: 'tillbell_delivery_queue_depth{instance="a", channel="mail"}', values: 0+100x40 }
      - { series: 'tillbell_delivery_failed_total{instance="a", channel="mail", status="dead"}', values: _x25 1x15 }
      - { series: 'tillbell_broker_connected{instance="a"}', values: 0x40 }
      - { series: 'tillbell_broker_backlog{instance="a"}', values: 7x40 }
      - { series: 'tillbell_bus_dropped_total{instance="a", reason="redis_failed"}', values: 0+9x40 }
      - { series: 'tillbell_ratelimit_refusals_total{instance="a", limit="api"}', values: 0+600x40 }
      - { series: 'tillbell_oidc_key_fetches_total{instance="a", outcome="failed"}', values: 0+1x40 }
    promql_expr_test:
      - expr: count(ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples: [{ labels: "{}", value: 14 }]
