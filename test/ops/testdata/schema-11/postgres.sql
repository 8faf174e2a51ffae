--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: pg_trgm; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;


--
-- Name: EXTENSION pg_trgm; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';


--
-- Name: refuse_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END
$$;


--
-- Name: refuse_outdated_node(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_outdated_node() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'this node is older than the ledger: upgrade it' USING ERRCODE = 'operator_intervention';
END
$$;


--
-- Name: revise_user(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.revise_user() RETURNS trigger
    LANGUAGE plpgsql
    AS $_$
DECLARE
    revised uuid := old.id;
BEGIN
    IF TG_TABLE_NAME = 'sessions' THEN
        revised := old.user_id;
    END IF;
    EXECUTE format('UPDATE %I.streams SET revision = random() * 2 ^ 53 WHERE id = $1', TG_TABLE_SCHEMA) USING revised;
    RETURN NULL;
END
$_$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.accounts (
    id uuid NOT NULL,
    owner_id uuid NOT NULL,
    iban text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    balance bigint NOT NULL,
    is_primary boolean NOT NULL,
    blocked boolean NOT NULL,
    closed boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    currency text DEFAULT ''::text NOT NULL,
    held bigint DEFAULT 0 NOT NULL,
    pending_holds bigint DEFAULT 0 NOT NULL,
    alert_below bigint,
    alert_above bigint,
    CONSTRAINT accounts_balance_check CHECK (((balance >= 0) AND (balance <= '999999999999999999'::bigint))),
    CONSTRAINT accounts_check CHECK (((NOT closed) OR (balance = 0))),
    CONSTRAINT accounts_check1 CHECK (((held >= 0) AND (held <= balance)))
)
WITH (fillfactor='50');


--
-- Name: activity; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.activity (
    quarter bigint NOT NULL,
    shard bigint NOT NULL,
    attempts bigint NOT NULL,
    failures bigint NOT NULL,
    amount_high bigint NOT NULL,
    amount_low bigint NOT NULL,
    cash_high bigint NOT NULL,
    cash_low bigint NOT NULL,
    currency text
)
WITH (fillfactor='80');


--
-- Name: api_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    name text NOT NULL,
    permissions text NOT NULL,
    secret_sum bytea NOT NULL,
    shown_to uuid,
    previous_sum bytea,
    previous_shown_to uuid,
    previous_until timestamp with time zone,
    rotations bigint NOT NULL,
    last_four text NOT NULL,
    revoked boolean NOT NULL,
    created_by uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone
);


--
-- Name: audit_log; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_log (
    id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    action text NOT NULL,
    actor_id uuid,
    user_id uuid,
    ip text NOT NULL,
    user_agent text NOT NULL,
    details text NOT NULL
);


--
-- Name: deliveries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.deliveries (
    id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    next_attempt_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    sent_at timestamp with time zone,
    attempts integer DEFAULT 0 NOT NULL,
    bulk boolean DEFAULT false NOT NULL,
    status text DEFAULT 'queued'::text NOT NULL,
    kind text NOT NULL,
    recipient text DEFAULT ''::text NOT NULL,
    last_error text DEFAULT ''::text NOT NULL,
    sealed bytea,
    "position" bigint,
    channel text DEFAULT 'mail'::text NOT NULL COLLATE pg_catalog."C",
    destination text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    user_id uuid,
    body text DEFAULT ''::text NOT NULL,
    last_status bigint DEFAULT 0 NOT NULL
);


--
-- Name: broker_outbox; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.broker_outbox AS
 SELECT deliveries.id,
    deliveries."position",
    deliveries.created_at,
    deliveries.kind AS routing_key,
    deliveries.body,
    deliveries.channel
   FROM public.deliveries
  WHERE (deliveries.channel = 'broker'::text);


--
-- Name: challenges; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.challenges (
    id uuid NOT NULL,
    user_id uuid,
    purpose text NOT NULL,
    code_sum bytea,
    tries integer NOT NULL,
    app_version text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    terms text DEFAULT '{}'::text NOT NULL
);


--
-- Name: clock_corrections; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.clock_corrections (
    since bigint NOT NULL,
    through bigint NOT NULL
);


--
-- Name: collections; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.collections (
    name text NOT NULL,
    actions text NOT NULL
);


--
-- Name: counters; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: currencies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.currencies (
    code text NOT NULL,
    decimals bigint NOT NULL
);


--
-- Name: delivery_positions; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.delivery_positions
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: delivery_positions; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.delivery_positions OWNED BY public.deliveries."position";


--
-- Name: devices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.devices (
    user_id uuid NOT NULL,
    fingerprint bytea NOT NULL,
    last_seen_at timestamp with time zone NOT NULL
);


--
-- Name: entries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.entries (
    transaction_id uuid NOT NULL,
    account_id uuid NOT NULL,
    amount bigint NOT NULL,
    balance_after bigint
);


--
-- Name: event_runs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.event_runs (
    stream_id uuid NOT NULL,
    run_start bigint NOT NULL,
    run_end bigint NOT NULL
);


--
-- Name: facts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.facts (
    name text NOT NULL,
    value text NOT NULL
);


--
-- Name: goose_db_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.goose_db_version (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);


--
-- Name: goose_db_version_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.goose_db_version ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.goose_db_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: history_indexes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.history_indexes (
    user_id uuid NOT NULL,
    through uuid NOT NULL
);


--
-- Name: history_words; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.history_words (
    user_id uuid NOT NULL,
    word text NOT NULL COLLATE pg_catalog."C",
    transaction_id uuid NOT NULL,
    name_of uuid
);


--
-- Name: holds; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.holds (
    id uuid NOT NULL,
    payer_id uuid NOT NULL,
    from_account_id uuid NOT NULL,
    payee_id uuid,
    to_account_id uuid,
    author_id uuid NOT NULL,
    amount bigint NOT NULL,
    captured bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    by_staff boolean NOT NULL,
    watched boolean NOT NULL,
    status text NOT NULL,
    currency text NOT NULL,
    description text NOT NULL,
    reference text NOT NULL,
    metadata text NOT NULL,
    confirmed boolean DEFAULT false NOT NULL,
    CONSTRAINT holds_amount_check CHECK ((amount > 0)),
    CONSTRAINT holds_check CHECK (((captured >= 0) AND (captured <= amount)))
);


--
-- Name: idempotency_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.idempotency_keys (
    id uuid NOT NULL,
    result_id uuid NOT NULL,
    request_sum uuid NOT NULL,
    answer text
);


--
-- Name: identities; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.identities (
    issuer text NOT NULL,
    subject text NOT NULL,
    user_id uuid NOT NULL,
    roles text NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    ended_through bigint DEFAULT 0 NOT NULL
);


--
-- Name: invites; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invites (
    id uuid NOT NULL,
    token_sum bytea NOT NULL,
    email text NOT NULL,
    role text NOT NULL,
    organization_id uuid,
    organization_name text NOT NULL,
    invited_by uuid NOT NULL,
    status text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    former_holder_id uuid
);


--
-- Name: limits; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.limits (
    user_id uuid NOT NULL,
    is_default boolean NOT NULL,
    own boolean NOT NULL,
    currency text NOT NULL,
    per_payment bigint,
    per_day bigint,
    confirm_above bigint
);


--
-- Name: mail; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.mail AS
 SELECT deliveries.id,
    deliveries.created_at,
    deliveries.next_attempt_at,
    deliveries.sent_at,
    deliveries.attempts,
    deliveries.bulk,
    deliveries.status,
    deliveries.kind,
    deliveries.recipient,
    deliveries.last_error,
    deliveries.sealed
   FROM public.deliveries
  WHERE ((deliveries.channel = 'mail'::text) AND (deliveries.destination = ''::text) AND (deliveries.kind = ANY (ARRAY['activation'::text, 'welcome'::text, 'sign-in-code'::text, 'password-reset'::text, 'security-alert'::text, 'invitation'::text, 'transfer-sent'::text, 'transfer-received'::text, 'custom'::text])));


--
-- Name: names; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.names (
    user_id uuid NOT NULL,
    version integer NOT NULL,
    name text NOT NULL,
    created_at timestamp with time zone
);


--
-- Name: notification_reads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notification_reads (
    stream_id uuid NOT NULL,
    seq bigint NOT NULL
);


--
-- Name: notifications; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notifications (
    stream_id uuid NOT NULL,
    seq bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    kind text,
    body text,
    packed bytea
);


--
-- Name: organizations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.organizations (
    id uuid NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    slug text NOT NULL,
    two_factor_method text NOT NULL,
    admin_user_id uuid NOT NULL,
    active boolean NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: passkeys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.passkeys (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    name text NOT NULL,
    credential_id bytea NOT NULL,
    credential text NOT NULL,
    backed_up boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone
);


--
-- Name: push_devices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.push_devices (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    session_id uuid NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    service text NOT NULL,
    fingerprint bytea NOT NULL,
    sealed bytea NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: push_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.push_keys (
    id uuid NOT NULL,
    sealed bytea NOT NULL
);


--
-- Name: recovery_codes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.recovery_codes (
    user_id uuid NOT NULL,
    code_sum bytea NOT NULL,
    created_at timestamp with time zone
);


--
-- Name: roles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.roles (
    name text NOT NULL,
    permissions text NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sessions (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    ip text NOT NULL,
    user_agent text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_seen_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    generation bigint NOT NULL,
    rotations text NOT NULL,
    ended_seq bigint
);


--
-- Name: signing_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.signing_keys (
    id uuid NOT NULL,
    sealed bytea NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: streams; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.streams (
    id uuid NOT NULL,
    seq bigint DEFAULT 0 NOT NULL,
    access bigint DEFAULT 0 NOT NULL,
    pruned bigint DEFAULT 0 NOT NULL,
    read_seq bigint DEFAULT 0 NOT NULL,
    clock bigint DEFAULT 0 NOT NULL,
    history bigint DEFAULT 0 NOT NULL,
    preferences text DEFAULT ''::text NOT NULL,
    has_devices boolean DEFAULT false NOT NULL,
    mailed_payments integer DEFAULT 0 NOT NULL,
    mailed_alerts integer DEFAULT 0 NOT NULL,
    mail_window bigint DEFAULT 0 NOT NULL,
    revision bigint DEFAULT 0 NOT NULL,
    run_start bigint DEFAULT 0 NOT NULL,
    run_end bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='50');


--
-- Name: throttles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.throttles (
    id bytea NOT NULL,
    hits integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: transaction_details; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.transaction_details (
    transaction_id uuid NOT NULL,
    hold_id uuid,
    batch_id uuid,
    refund_of uuid,
    refund_total bigint NOT NULL,
    author_id uuid NOT NULL,
    by_staff boolean NOT NULL,
    reference text NOT NULL,
    metadata text NOT NULL,
    confirmed boolean DEFAULT false NOT NULL
);


--
-- Name: transaction_tags; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.transaction_tags (
    tag uuid NOT NULL,
    transaction_id uuid NOT NULL
);


--
-- Name: transactions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.transactions (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    payee_id uuid,
    from_account_id uuid,
    to_account_id uuid,
    amount bigint NOT NULL,
    from_name_version integer NOT NULL,
    to_name_version integer NOT NULL,
    type text NOT NULL,
    failure_code text NOT NULL,
    description text NOT NULL,
    CONSTRAINT transactions_amount_check CHECK ((amount > 0))
);


--
-- Name: uploads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.uploads (
    storage_key text NOT NULL,
    user_id uuid NOT NULL,
    kind text NOT NULL,
    expires_at timestamp with time zone
);


--
-- Name: users; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.users (
    id uuid NOT NULL,
    email text NOT NULL COLLATE pg_catalog."C",
    username text NOT NULL,
    username_key text NOT NULL COLLATE pg_catalog."C",
    full_name text NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    display_name text NOT NULL,
    name_key text NOT NULL COLLATE pg_catalog."C",
    search_key text NOT NULL COLLATE pg_catalog."C",
    name_version integer NOT NULL,
    roles text NOT NULL COLLATE pg_catalog."C",
    profile text NOT NULL,
    files text NOT NULL,
    password_hash text NOT NULL,
    must_change_password boolean NOT NULL,
    frozen boolean NOT NULL,
    locked boolean NOT NULL,
    verified boolean NOT NULL,
    approved boolean NOT NULL,
    deleted boolean NOT NULL,
    erased boolean NOT NULL,
    two_factor_method text NOT NULL,
    totp_secret bytea,
    totp_pending bytea,
    totp_step bigint NOT NULL,
    organization_id uuid,
    invited_by uuid,
    app_version text NOT NULL,
    last_login timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    email_key text COLLATE pg_catalog."C"
);


--
-- Name: webhooks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhooks (
    id uuid NOT NULL,
    url text NOT NULL,
    events text NOT NULL,
    description text NOT NULL,
    active boolean NOT NULL,
    off_reason text NOT NULL,
    failing_since timestamp with time zone,
    sealed bytea NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: broker_outbox channel; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.broker_outbox ALTER COLUMN channel SET DEFAULT 'broker'::text;


--
-- Name: deliveries position; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries ALTER COLUMN "position" SET DEFAULT nextval('public.delivery_positions'::regclass);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (id, owner_id, iban, name, balance, is_primary, blocked, closed, created_at, currency, held, pending_holds, alert_below, alert_above) FROM stdin;
84abc26a-1d25-47de-b9e1-6d5c9d3592f6	a69dca8d-220d-4878-bb3b-907874a43f18	MB822288963524	Main account	0	t	f	f	2026-12-20 09:22:32.71714+00		0	0	\N	\N
cdf79269-b979-46e5-901d-d6b587cbee9b	3a0c92af-4691-415a-abbf-0a3fd099db55	MB782643248045	Savings	5000	f	f	f	2026-12-20 09:22:33.712826+00		0	0	\N	\N
888322fb-aaa2-420d-830f-ba4e1bf7c96e	3a0c92af-4691-415a-abbf-0a3fd099db55	MB887036341684	Main account	87972	t	f	f	2026-12-20 09:22:33.638556+00		0	0	\N	\N
2cb43a63-f91c-443b-9abc-ca8dd620107e	3fc3b13a-57fe-4133-83ba-5594f750d0d5	MB896720169487	Main account	12028	t	f	f	2026-12-20 09:22:33.680196+00		0	0	\N	\N
7fb47acd-8720-4387-82d9-1d9e1ec34343	e69a3623-23e2-4452-9646-7b5ac12685ad	MB570763378820	Main account	0	t	f	f	2026-12-20 09:22:33.795925+00		0	0	\N	\N
2cc80d06-a63d-4d85-9051-1b7cd8c93480	d3c21cbe-3676-4d22-8292-15ecd225cd76	MB422691578555	Main account	0	t	f	f	2026-12-20 09:22:33.808169+00		0	0	\N	\N
f70e7b1e-64f1-4a06-afd8-16043110867f	d3c21cbe-3676-4d22-8292-15ecd225cd76	MB771370790520	Account	18003	f	f	f	2026-12-20 09:22:33.824896+00	KWD	0	0	\N	\N
f1efdd29-ae06-44e7-bba1-4048cd6be8fb	e69a3623-23e2-4452-9646-7b5ac12685ad	MB802974545980	Account	82122	f	f	f	2026-12-20 09:22:33.820512+00	KWD	40000	1	10125	\N
0bcc2b37-1d15-48f7-919d-88d5eef6b77f	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	MB570689066247	Main account	0	t	f	f	2026-12-20 09:22:33.916431+00		0	0	\N	\N
\.


--
-- Data for Name: activity; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.activity (quarter, shard, attempts, failures, amount_high, amount_low, cash_high, cash_low, currency) FROM stdin;
1997509	1465133874	4	1	0	117028	0	105000	
1997509	560123286585092914	5	0	0	128138	0	100125	KWD
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.api_keys (id, name, permissions, secret_sum, shown_to, previous_sum, previous_shown_to, previous_until, rotations, last_four, revoked, created_by, created_at, expires_at, last_used_at) FROM stdin;
403f8f06-955f-4e99-8a8d-9eed954102df	Books	transactions.read	\\x52c6e4f1197724e19f35b570cd2bb93561187270ba5410aa76c383bb62ed2e82	\N	\N	\N	\N	0	dzu7	f	a69dca8d-220d-4878-bb3b-907874a43f18	2026-12-20 09:22:33.899064+00	\N	\N
\.


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit_log (id, created_at, action, actor_id, user_id, ip, user_agent, details) FROM stdin;
01a292c2-8ab9-7997-a638-4450bf72bf04	2026-12-20 09:22:32.71714+00	USER_CREATED	\N	a69dca8d-220d-4878-bb3b-907874a43f18		tillbell command line	{"roles":["ADMIN"]}
01a292c2-8df6-74fa-8f5d-1d6fc422cdc5	2026-12-20 09:22:33.553734+00	LOGIN	a69dca8d-220d-4878-bb3b-907874a43f18	a69dca8d-220d-4878-bb3b-907874a43f18	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292c2-8e2b-7589-b245-c732d395e1e8	2026-12-20 09:22:33.638556+00	USER_REGISTERED	3a0c92af-4691-415a-abbf-0a3fd099db55	3a0c92af-4691-415a-abbf-0a3fd099db55	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292c2-8e40-717a-9bdc-6480f977ca07	2026-12-20 09:22:33.658773+00	LOGIN	3a0c92af-4691-415a-abbf-0a3fd099db55	3a0c92af-4691-415a-abbf-0a3fd099db55	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292c2-8e51-77a2-9c5a-0ae1ef5f8249	2026-12-20 09:22:33.680196+00	USER_REGISTERED	3fc3b13a-57fe-4133-83ba-5594f750d0d5	3fc3b13a-57fe-4133-83ba-5594f750d0d5	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292c2-8e59-768c-b1e9-632ec8baa12f	2026-12-20 09:22:33.688214+00	LOGIN	3fc3b13a-57fe-4133-83ba-5594f750d0d5	3fc3b13a-57fe-4133-83ba-5594f750d0d5	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292c2-8e84-75cb-b3cf-a5445d594c18	2026-12-20 09:22:33.732379+00	ROLE_CREATED	a69dca8d-220d-4878-bb3b-907874a43f18	\N	127.0.0.1	Go-http-client/1.1	{"permissions":["reports.read"],"role":"ANALYST"}
01a292c2-8e8a-725f-b4e6-ba2c1d1fbf47	2026-12-20 09:22:33.736295+00	ROLES_GRANTED	a69dca8d-220d-4878-bb3b-907874a43f18	3fc3b13a-57fe-4133-83ba-5594f750d0d5	127.0.0.1	Go-http-client/1.1	{"roles":["ANALYST"]}
01a292c2-8e8e-70a6-8874-583af0eb5248	2026-12-20 09:22:33.741122+00	USER_FROZEN	a69dca8d-220d-4878-bb3b-907874a43f18	3fc3b13a-57fe-4133-83ba-5594f750d0d5	127.0.0.1	Go-http-client/1.1	{"reason":"Admin action"}
01a292c2-8e95-7d86-bad5-4adb194e74c2	2026-12-20 09:22:33.749382+00	TOTP_SETUP_STARTED	3a0c92af-4691-415a-abbf-0a3fd099db55	3a0c92af-4691-415a-abbf-0a3fd099db55	127.0.0.1	Go-http-client/1.1	{}
01a292c2-8ea6-706f-848f-2b4975d3fe60	2026-12-20 09:22:33.763284+00	MFA_CHANGED	3a0c92af-4691-415a-abbf-0a3fd099db55	3a0c92af-4691-415a-abbf-0a3fd099db55	127.0.0.1	Go-http-client/1.1	{"method":"totp"}
01a292c2-8ebd-7e83-8101-2a605fdac1f7	2026-12-20 09:22:33.789207+00	LOGIN	a69dca8d-220d-4878-bb3b-907874a43f18	a69dca8d-220d-4878-bb3b-907874a43f18	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292c2-8ec4-7da7-8bf5-e6fc10756ec6	2026-12-20 09:22:33.795925+00	USER_REGISTERED	e69a3623-23e2-4452-9646-7b5ac12685ad	e69a3623-23e2-4452-9646-7b5ac12685ad	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292c2-8ec9-7bc8-aed6-1e015e3b379c	2026-12-20 09:22:33.800717+00	LOGIN	e69a3623-23e2-4452-9646-7b5ac12685ad	e69a3623-23e2-4452-9646-7b5ac12685ad	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292c2-8ed1-7ad7-b5c2-ef959cef285b	2026-12-20 09:22:33.808169+00	USER_REGISTERED	d3c21cbe-3676-4d22-8292-15ecd225cd76	d3c21cbe-3676-4d22-8292-15ecd225cd76	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292c2-8ed7-7132-8a60-4be3439d150a	2026-12-20 09:22:33.813862+00	LOGIN	d3c21cbe-3676-4d22-8292-15ecd225cd76	d3c21cbe-3676-4d22-8292-15ecd225cd76	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292c2-8f16-7b6b-b799-f3075fc903f4	2026-12-20 09:22:33.878748+00	LIMIT_SET	e69a3623-23e2-4452-9646-7b5ac12685ad	e69a3623-23e2-4452-9646-7b5ac12685ad	127.0.0.1	Go-http-client/1.1	{"currency":"KWD","own":true,"perPayment":"41.500"}
01a292c2-8f1d-736c-a69f-6114f363e98d	2026-12-20 09:22:33.885224+00	PREFERENCES_CHANGED	e69a3623-23e2-4452-9646-7b5ac12685ad	e69a3623-23e2-4452-9646-7b5ac12685ad	127.0.0.1	Go-http-client/1.1	{}
01a292c2-8f27-76dc-bb3c-83f0aa72e2f0	2026-12-20 09:22:33.892947+00	PASSKEY_ADDED	e69a3623-23e2-4452-9646-7b5ac12685ad	e69a3623-23e2-4452-9646-7b5ac12685ad	127.0.0.1	Go-http-client/1.1	{"passkeyId":"d5e27087-613b-47a8-8701-ca0e79f160da"}
01a292c2-8f2f-7775-bb2b-86c99d9c14c5	2026-12-20 09:22:33.903489+00	API_KEY_CREATED	a69dca8d-220d-4878-bb3b-907874a43f18	\N	127.0.0.1	Go-http-client/1.1	{"keyId":"403f8f06-955f-4e99-8a8d-9eed954102df","permissions":["transactions.read"]}
01a292c2-8f34-7b71-a1cc-87bfe19284b6	2026-12-20 09:22:33.90875+00	WEBHOOK_CREATED	a69dca8d-220d-4878-bb3b-907874a43f18	\N	127.0.0.1	Go-http-client/1.1	{"active":true,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:45525","webhookId":"01a292c2-8f33-7773-909c-375e1c8ab171"}
01a292c2-8f39-78d2-b63e-dd46b042783e	2026-12-20 09:22:33.913578+00	WEBHOOK_UPDATED	a69dca8d-220d-4878-bb3b-907874a43f18	\N	127.0.0.1	Go-http-client/1.1	{"active":false,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:45525","webhookId":"01a292c2-8f33-7773-909c-375e1c8ab171"}
01a292c2-8f3d-7a69-8938-d38466e08ac3	2026-12-20 09:22:33.916431+00	USER_REGISTERED	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a292c2-8f42-7b8d-8b2d-08efbd283fe8	2026-12-20 09:22:33.92169+00	LOGIN	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a292c2-8f4a-715d-b486-54d10b96b16f	2026-12-20 09:22:33.930089+00	PUSH_DEVICE_ADDED	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	127.0.0.1	Go-http-client/1.1	{"deviceId":"2fcc28a2-de12-4466-b94e-3090928b0ccc","kind":"web"}
\.


--
-- Data for Name: challenges; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.challenges (id, user_id, purpose, code_sum, tries, app_version, expires_at, terms) FROM stdin;
006eb5c2-fbb1-5f5f-801d-385044813932	3a0c92af-4691-415a-abbf-0a3fd099db55	activation	\\x4be7b3c40079aeca593602d5157b7166b0ed512a2596fa83a6cae004d09b113c	0		2026-12-20 09:37:33.638556+00	{}
1a181504-9329-51b2-a9f1-a9c99d7b67f3	3fc3b13a-57fe-4133-83ba-5594f750d0d5	activation	\\xfe176ba4ef66b5ef1e29e29ebd7b6fe6930b4106540f1be7043110af4f16d405	0		2026-12-20 09:37:33.680196+00	{}
de0564dd-79f9-5b03-ac69-991546c568fc	e69a3623-23e2-4452-9646-7b5ac12685ad	activation	\\x75fc8cdac71d76a590a903125a0207c3cf7af52451f4f40afd07353a4ee29a10	0		2026-12-20 09:37:33.795925+00	{}
259f30b5-5469-5f33-b623-3253d05e9a10	d3c21cbe-3676-4d22-8292-15ecd225cd76	activation	\\x06f659a6880e9eb5be545fa08703430fbce30ba9296a6808ae2f31d4fab924f8	0		2026-12-20 09:37:33.808169+00	{}
166604d9-155a-59fc-a471-e119a1d11eb2	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	activation	\\xb0d3dc25e57a3a92970b2d1b587172cd92b79d4107af6ab31a7730b4c63537f2	0		2026-12-20 09:37:33.916431+00	{}
\.


--
-- Data for Name: clock_corrections; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.clock_corrections (since, through) FROM stdin;
\.


--
-- Data for Name: collections; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.collections (name, actions) FROM stdin;
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (name, value) FROM stdin;
policy	0
webhooks	0
users	6
\.


--
-- Data for Name: currencies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.currencies (code, decimals) FROM stdin;
EUR	2
KWD	3
\.


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.deliveries (id, created_at, next_attempt_at, sent_at, attempts, bulk, status, kind, recipient, last_error, sealed, "position", channel, destination, user_id, body, last_status) FROM stdin;
01a292c2-8e2d-7857-807b-1b7c43edec56	2026-12-20 09:22:33.645553+00	2026-12-20 09:23:33.648849+00	2026-12-20 09:22:33.657167+00	1	f	sent	activation	ada@example.com		\N	1	mail		3a0c92af-4691-415a-abbf-0a3fd099db55		0
01a292c2-8e53-719e-be1c-af7d60d1086a	2026-12-20 09:22:33.683111+00	2026-12-20 09:23:33.699096+00	2026-12-20 09:22:33.704014+00	1	f	sent	activation	bob@example.com		\N	2	mail		3fc3b13a-57fe-4133-83ba-5594f750d0d5		0
01a292c2-8e78-75d7-833b-273ca18a2da9	2026-12-20 09:22:33.720388+00	2026-12-20 09:23:33.725367+00	2026-12-20 09:22:33.736606+00	1	t	sent	transfer-sent	ada@example.com		\N	3	mail		3a0c92af-4691-415a-abbf-0a3fd099db55		0
01a292c2-8e78-7600-b4a6-3d257f839351	2026-12-20 09:22:33.720393+00	2026-12-20 09:23:33.725367+00	2026-12-20 09:22:33.736606+00	1	t	sent	transfer-received	bob@example.com		\N	4	mail		3fc3b13a-57fe-4133-83ba-5594f750d0d5		0
01a292c2-8e8f-7a4e-85ee-e5b8b6df3790	2026-12-20 09:22:33.74368+00	2026-12-20 09:23:33.749336+00	2026-12-20 09:22:33.757577+00	1	f	sent	account-frozen	bob@example.com		\N	5	mail		3fc3b13a-57fe-4133-83ba-5594f750d0d5		0
01a292c2-8ea7-76cd-83ac-b35e0f07e632	2026-12-20 09:22:33.767449+00	2026-12-20 09:23:33.799351+00	2026-12-20 09:22:33.807315+00	1	f	sent	security-alert	ada@example.com		\N	6	mail		3a0c92af-4691-415a-abbf-0a3fd099db55		0
01a292c2-8ec5-7440-ba44-245bba21a3d5	2026-12-20 09:22:33.797282+00	2026-12-20 09:23:33.799351+00	2026-12-20 09:22:33.807315+00	1	f	sent	activation	cara@example.com		\N	7	mail		e69a3623-23e2-4452-9646-7b5ac12685ad		0
01a292c2-8eeb-7c1f-a6df-df04cb3ed25c	2026-12-20 09:22:33.835799+00	2026-12-20 09:23:33.842215+00	2026-12-20 09:22:33.848272+00	1	t	sent	transfer-sent	cara@example.com		\N	9	mail		e69a3623-23e2-4452-9646-7b5ac12685ad		0
01a292c2-8eeb-7c40-9a58-620f833c0245	2026-12-20 09:22:33.835828+00	2026-12-20 09:23:33.842215+00	2026-12-20 09:22:33.848272+00	1	t	sent	transfer-received	shop@example.com		\N	10	mail		d3c21cbe-3676-4d22-8292-15ecd225cd76		0
01a292c2-8ed2-7120-ab31-e72070cf99d2	2026-12-20 09:22:33.810078+00	2026-12-20 09:23:33.850551+00	2026-12-20 09:22:33.854781+00	1	f	sent	activation	shop@example.com		\N	8	mail		d3c21cbe-3676-4d22-8292-15ecd225cd76		0
01a292c2-8f29-73ef-a435-8598a0350c60	2026-12-20 09:22:33.897263+00	2026-12-20 09:23:33.900565+00	2026-12-20 09:22:33.905909+00	1	f	sent	security-alert	cara@example.com		\N	17	mail		e69a3623-23e2-4452-9646-7b5ac12685ad		0
01a292c2-8f3e-71fa-8b51-8ddf6a36e1bb	2026-12-20 09:22:33.918132+00	2026-12-20 09:23:33.952381+00	2026-12-20 09:22:33.956745+00	1	f	sent	activation	umdvpua6zzd2w@example.com		\N	18	mail		d3f9c50e-f32a-47fe-9f8e-591b566eb73f		0
01a292c2-8f05-7ee3-b9a5-1d4a982caf07	2026-12-20 09:22:33.861981+00	2026-12-20 09:23:33.942273+00	2026-12-20 09:22:33.960205+00	1	t	sent	transfer-sent	shop@example.com		\N	11	mail		d3c21cbe-3676-4d22-8292-15ecd225cd76		0
01a292c2-8f05-7f05-b91d-c7f670110f8f	2026-12-20 09:22:33.861984+00	2026-12-20 09:23:33.942273+00	2026-12-20 09:22:33.960205+00	1	t	sent	transfer-received	cara@example.com		\N	12	mail		e69a3623-23e2-4452-9646-7b5ac12685ad		0
01a292c2-8f0d-7037-9745-b64240b5a652	2026-12-20 09:22:33.869017+00	2026-12-20 09:23:33.942273+00	2026-12-20 09:22:33.960205+00	1	t	sent	transfer-sent	cara@example.com		\N	13	mail		e69a3623-23e2-4452-9646-7b5ac12685ad		0
01a292c2-8f0d-704c-89e3-32d5ff24df79	2026-12-20 09:22:33.869019+00	2026-12-20 09:23:33.942273+00	2026-12-20 09:22:33.960205+00	1	t	sent	transfer-received	shop@example.com		\N	14	mail		d3c21cbe-3676-4d22-8292-15ecd225cd76		0
01a292c2-8f0d-7053-8480-29649dd97b83	2026-12-20 09:22:33.869021+00	2026-12-20 09:23:33.942273+00	2026-12-20 09:22:33.960205+00	1	t	sent	transfer-sent	cara@example.com		\N	15	mail		e69a3623-23e2-4452-9646-7b5ac12685ad		0
01a292c2-8f0d-705a-a75e-a8f070115bda	2026-12-20 09:22:33.869023+00	2026-12-20 09:23:33.942273+00	2026-12-20 09:22:33.960205+00	1	t	sent	transfer-received	shop@example.com		\N	16	mail		d3c21cbe-3676-4d22-8292-15ecd225cd76		0
\.


--
-- Data for Name: devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.devices (user_id, fingerprint, last_seen_at) FROM stdin;
3a0c92af-4691-415a-abbf-0a3fd099db55	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:22:33.658773+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:22:33.658773+00
3fc3b13a-57fe-4133-83ba-5594f750d0d5	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:22:33.688214+00
3fc3b13a-57fe-4133-83ba-5594f750d0d5	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:22:33.688214+00
a69dca8d-220d-4878-bb3b-907874a43f18	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:22:33.789207+00
a69dca8d-220d-4878-bb3b-907874a43f18	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:22:33.789207+00
e69a3623-23e2-4452-9646-7b5ac12685ad	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:22:33.800717+00
e69a3623-23e2-4452-9646-7b5ac12685ad	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:22:33.800717+00
d3c21cbe-3676-4d22-8292-15ecd225cd76	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:22:33.813862+00
d3c21cbe-3676-4d22-8292-15ecd225cd76	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:22:33.813862+00
d3f9c50e-f32a-47fe-9f8e-591b566eb73f	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 09:22:33.92169+00
d3f9c50e-f32a-47fe-9f8e-591b566eb73f	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 09:22:33.92169+00
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (transaction_id, account_id, amount, balance_after) FROM stdin;
01a292c2-8e68-765c-b98e-1ff19f41db92	00000000-0000-0000-0000-000000000000	-100000	\N
01a292c2-8e68-765c-b98e-1ff19f41db92	888322fb-aaa2-420d-830f-ba4e1bf7c96e	100000	100000
01a292c2-8e70-7ce8-89a3-1ff1b5d7b180	00000000-0000-0000-0000-000000000000	-5000	\N
01a292c2-8e70-7ce8-89a3-1ff1b5d7b180	cdf79269-b979-46e5-901d-d6b587cbee9b	5000	5000
01a292c2-8e78-74a8-a7d2-1ff2ea0a838c	888322fb-aaa2-420d-830f-ba4e1bf7c96e	-12028	87972
01a292c2-8e78-74a8-a7d2-1ff2ea0a838c	2cb43a63-f91c-443b-9abc-ca8dd620107e	12028	12028
01a292c2-8edc-7800-85b2-1ff8d9e42e2b	00000000-0000-0000-0000-000000000000	-100125	\N
01a292c2-8edc-7800-85b2-1ff8d9e42e2b	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	100125	100125
01a292c2-8eea-7ed8-953d-1ff9625af7eb	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	-20005	80120
01a292c2-8eea-7ed8-953d-1ff9625af7eb	f70e7b1e-64f1-4a06-afd8-16043110867f	20005	20005
01a292c2-8f00-7880-aee8-1ffaab31f86e	f70e7b1e-64f1-4a06-afd8-16043110867f	-5005	15000
01a292c2-8f00-7880-aee8-1ffaab31f86e	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	5005	85125
01a292c2-8f0c-7c38-ade5-1ffb938fa5d2	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	-1001	84124
01a292c2-8f0c-7c38-ade5-1ffb938fa5d2	f70e7b1e-64f1-4a06-afd8-16043110867f	1001	16001
01a292c2-8f0c-7c3c-9d8b-1ffb53dafcd1	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	-2002	82122
01a292c2-8f0c-7c3c-9d8b-1ffb53dafcd1	f70e7b1e-64f1-4a06-afd8-16043110867f	2002	18003
\.


--
-- Data for Name: event_runs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.event_runs (stream_id, run_start, run_end) FROM stdin;
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.facts (name, value) FROM stdin;
currency	EUR
bank	ZKBFF7BS25
\.


--
-- Data for Name: goose_db_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-20 09:22:32.380985
2	1	t	2026-12-20 09:22:32.390456
3	2	t	2026-12-20 09:22:32.455864
4	3	t	2026-12-20 09:22:32.459408
5	4	t	2026-12-20 09:22:32.473454
6	5	t	2026-12-20 09:22:32.490538
7	6	t	2026-12-20 09:22:32.494696
8	7	t	2026-12-20 09:22:32.497242
9	8	t	2026-12-20 09:22:32.498946
10	9	t	2026-12-20 09:22:32.499583
11	10	t	2026-12-20 09:22:32.500221
12	11	t	2026-12-20 09:22:32.501702
\.


--
-- Data for Name: history_indexes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.history_indexes (user_id, through) FROM stdin;
\.


--
-- Data for Name: history_words; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.history_words (user_id, word, transaction_id, name_of) FROM stdin;
\.


--
-- Data for Name: holds; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.holds (id, payer_id, from_account_id, payee_id, to_account_id, author_id, amount, captured, expires_at, created_at, by_staff, watched, status, currency, description, reference, metadata, confirmed) FROM stdin;
01a292c2-8ee4-71ba-b04c-c72222425811	e69a3623-23e2-4452-9646-7b5ac12685ad	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	d3c21cbe-3676-4d22-8292-15ecd225cd76	f70e7b1e-64f1-4a06-afd8-16043110867f	e69a3623-23e2-4452-9646-7b5ac12685ad	30000	20005	2026-12-27 09:22:33.828098+00	2026-12-20 09:22:33.828098+00	f	f	CAPTURED	KWD		order-7	{"basket":"b-7"}	f
01a292c2-8f11-7ae9-ae4c-fad44a7e8062	e69a3623-23e2-4452-9646-7b5ac12685ad	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	d3c21cbe-3676-4d22-8292-15ecd225cd76	f70e7b1e-64f1-4a06-afd8-16043110867f	e69a3623-23e2-4452-9646-7b5ac12685ad	40000	0	2026-12-27 09:22:33.873701+00	2026-12-20 09:22:33.873701+00	f	t	PENDING	KWD		order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.idempotency_keys (id, result_id, request_sum, answer) FROM stdin;
6a6ee179-9561-c603-7b36-3a3ebc5d7de5	01a292c2-8e78-74a8-a7d2-1ff2ea0a838c	9032f81d-20bd-84d5-0015-82bc1bd1ed76	\N
c9fb85b1-c802-97a7-4c64-86f4b6422b40	01a292c2-8f0c-7c85-8779-6cabb9163bad	92185e8e-f79a-dcd2-0431-b7fb7e21b76d	{"batch":true}
\.


--
-- Data for Name: identities; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.identities (issuer, subject, user_id, roles, issued_at, ended_through) FROM stdin;
\.


--
-- Data for Name: invites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invites (id, token_sum, email, role, organization_id, organization_name, invited_by, status, created_at, expires_at, former_holder_id) FROM stdin;
\.


--
-- Data for Name: limits; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.limits (user_id, is_default, own, currency, per_payment, per_day, confirm_above) FROM stdin;
e69a3623-23e2-4452-9646-7b5ac12685ad	f	t	KWD	41500	\N	\N
\.


--
-- Data for Name: names; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.names (user_id, version, name, created_at) FROM stdin;
a69dca8d-220d-4878-bb3b-907874a43f18	1	Administrator	2026-12-20 09:22:32.71714+00
3a0c92af-4691-415a-abbf-0a3fd099db55	1	Ada Nguyễn	2026-12-20 09:22:33.638556+00
3fc3b13a-57fe-4133-83ba-5594f750d0d5	1	Bob Şahin	2026-12-20 09:22:33.680196+00
e69a3623-23e2-4452-9646-7b5ac12685ad	1	Customer udkzpkc4bjddf	2026-12-20 09:22:33.795925+00
d3c21cbe-3676-4d22-8292-15ecd225cd76	1	Customer ujouil5vdszpj	2026-12-20 09:22:33.808169+00
d3f9c50e-f32a-47fe-9f8e-591b566eb73f	1	Customer ug4zppdsxth5a	2026-12-20 09:22:33.916431+00
\.


--
-- Data for Name: notification_reads; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.notification_reads (stream_id, seq) FROM stdin;
\.


--
-- Data for Name: notifications; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.notifications (stream_id, seq, created_at, kind, body, packed) FROM stdin;
3a0c92af-4691-415a-abbf-0a3fd099db55	1	2026-12-20 09:22:33.704407+00	\N	\N	\\x45765cb98e1ff19f41db92888322fbaaa2420d830fba4e1bf7c96e07313030302e303007313030302e303003455552
3a0c92af-4691-415a-abbf-0a3fd099db55	2	2026-12-20 09:22:33.712826+00	\N	\N	\\x457ce889a31ff1b5d7b180cdf79269b97946e5901dd6b587cbee9b0535302e30300535302e303003455552000f496e697469616c2062616c616e6365
3a0c92af-4691-415a-abbf-0a3fd099db55	3	2026-12-20 09:22:33.720298+00	\N	\N	\\x4374a8a7d21ff2ea0a838ce2ef05a2fa2a034555520a426f6220c59e6168696e0b5469e1bb816e206e68c3a0
3fc3b13a-57fe-4133-83ba-5594f750d0d5	1	2026-12-20 09:22:33.720298+00	\N	\N	\\x4774a8a7d21ff2ea0a838ce2ef05e2ef05034555520c416461204e677579e1bb856e0b5469e1bb816e206e68c3a0
3fc3b13a-57fe-4133-83ba-5594f750d0d5	2	2026-12-20 09:22:33.741122+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T09:22:33.741122Z","seq":2,"notificationId":"3fc3b13a-57fe-8133-83ba-000000000002","status":"FROZEN","reason":"Admin action"}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	1	2026-12-20 09:22:33.741122+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T09:22:33.741122Z","seq":1,"notificationId":"ffffffff-ffff-8fff-bfff-000000000001","userId":"3fc3b13a-57fe-4133-83ba-5594f750d0d5","status":"FROZEN","reason":"Admin action"}	\N
3a0c92af-4691-415a-abbf-0a3fd099db55	4	2026-12-20 09:22:33.763284+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T09:22:33.763284Z","seq":4,"notificationId":"3a0c92af-4691-815a-abbf-000000000004","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	2	2026-12-20 09:22:33.763284+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T09:22:33.763284Z","seq":2,"notificationId":"ffffffff-ffff-8fff-bfff-000000000002","userId":"3a0c92af-4691-415a-abbf-0a3fd099db55","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
e69a3623-23e2-4452-9646-7b5ac12685ad	1	2026-12-20 09:22:33.820512+00	\N	\N	\\x45780085b21ff8d9e42e2bf1efdd29ae0644e7bba14048cd6be8fb073130302e313235073130302e313235034b5744000f496e697469616c2062616c616e6365
e69a3623-23e2-4452-9646-7b5ac12685ad	2	2026-12-20 09:22:33.828098+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:22:33.828098Z","seq":2,"notificationId":"e69a3623-23e2-8452-9646-000000000002","holdId":"01a292c2-8ee4-71ba-b04c-c72222425811","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"f1efdd29-ae06-44e7-bba1-4048cd6be8fb","availableBalance":70.125,"direction":"OUT","counterpartyName":"Customer ujouil5vdszpj","description":""}	\N
d3c21cbe-3676-4d22-8292-15ecd225cd76	1	2026-12-20 09:22:33.828098+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:22:33.828098Z","seq":1,"notificationId":"d3c21cbe-3676-8d22-8292-000000000001","holdId":"01a292c2-8ee4-71ba-b04c-c72222425811","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"f70e7b1e-64f1-4a06-afd8-16043110867f","availableBalance":0.000,"direction":"IN","counterpartyName":"Customer udkzpkc4bjddf","description":""}	\N
e69a3623-23e2-4452-9646-7b5ac12685ad	3	2026-12-20 09:22:33.83495+00	\N	\N	\\x487ed8953d1ff9625af7ebf1efdd29ae0644e7bba14048cd6be8fb01a292c28ee471bab04cc722224258110632302e3030350638302e313230034b574416437573746f6d657220756a6f75696c357664737a706a0000076f726465722d37
d3c21cbe-3676-4d22-8292-15ecd225cd76	2	2026-12-20 09:22:33.83495+00	\N	\N	\\x4c7ed8953d1ff9625af7ebf70e7b1e64f14a06afd816043110867f01a292c28ee471bab04cc722224258110632302e3030350632302e303035034b574416437573746f6d65722075646b7a706b6334626a6464660000076f726465722d37
e69a3623-23e2-4452-9646-7b5ac12685ad	4	2026-12-20 09:22:33.83495+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:22:33.83495Z","seq":4,"notificationId":"e69a3623-23e2-8452-9646-000000000004","holdId":"01a292c2-8ee4-71ba-b04c-c72222425811","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"f1efdd29-ae06-44e7-bba1-4048cd6be8fb","availableBalance":80.120,"direction":"OUT","counterpartyName":"Customer ujouil5vdszpj","description":""}	\N
d3c21cbe-3676-4d22-8292-15ecd225cd76	3	2026-12-20 09:22:33.83495+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:22:33.83495Z","seq":3,"notificationId":"d3c21cbe-3676-8d22-8292-000000000003","holdId":"01a292c2-8ee4-71ba-b04c-c72222425811","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"f70e7b1e-64f1-4a06-afd8-16043110867f","availableBalance":20.005,"direction":"IN","counterpartyName":"Customer udkzpkc4bjddf","description":""}	\N
d3c21cbe-3676-4d22-8292-15ecd225cd76	4	2026-12-20 09:22:33.856544+00	\N	\N	\\x607880aee81ffaab31f86ef70e7b1e64f14a06afd816043110867f01a292c28eea7ed8953d1ff9625af7eb05352e3030350631352e303030034b574416437573746f6d65722075646b7a706b6334626a646466
e69a3623-23e2-4452-9646-7b5ac12685ad	5	2026-12-20 09:22:33.856544+00	\N	\N	\\x647880aee81ffaab31f86ef1efdd29ae0644e7bba14048cd6be8fb01a292c28eea7ed8953d1ff9625af7eb05352e3030350638352e313235034b574416437573746f6d657220756a6f75696c357664737a706a
e69a3623-23e2-4452-9646-7b5ac12685ad	6	2026-12-20 09:22:33.868782+00	\N	\N	\\x507c38ade51ffb938fa5d2f1efdd29ae0644e7bba14048cd6be8fb01a292c28f0c7c8587796cabb9163bad05312e3030310638342e313234034b574416437573746f6d657220756a6f75696c357664737a706a0000076f726465722d37
d3c21cbe-3676-4d22-8292-15ecd225cd76	5	2026-12-20 09:22:33.868782+00	\N	\N	\\x547c38ade51ffb938fa5d2f70e7b1e64f14a06afd816043110867f01a292c28f0c7c8587796cabb9163bad05312e3030310631362e303031034b574416437573746f6d65722075646b7a706b6334626a6464660000076f726465722d37
e69a3623-23e2-4452-9646-7b5ac12685ad	7	2026-12-20 09:22:33.868783+00	\N	\N	\\x507c3c9d8b1ffb53dafcd1f1efdd29ae0644e7bba14048cd6be8fb01a292c28f0c7c8587796cabb9163bad05322e3030320638322e313232034b574416437573746f6d657220756a6f75696c357664737a706a0000076f726465722d37
d3c21cbe-3676-4d22-8292-15ecd225cd76	6	2026-12-20 09:22:33.868783+00	\N	\N	\\x547c3c9d8b1ffb53dafcd1f70e7b1e64f14a06afd816043110867f01a292c28f0c7c8587796cabb9163bad05322e3030320631382e303033034b574416437573746f6d65722075646b7a706b6334626a6464660000076f726465722d37
e69a3623-23e2-4452-9646-7b5ac12685ad	8	2026-12-20 09:22:33.873701+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:22:33.873701Z","seq":8,"notificationId":"e69a3623-23e2-8452-9646-000000000008","holdId":"01a292c2-8f11-7ae9-ae4c-fad44a7e8062","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"f1efdd29-ae06-44e7-bba1-4048cd6be8fb","availableBalance":42.122,"direction":"OUT","counterpartyName":"Customer ujouil5vdszpj","description":""}	\N
d3c21cbe-3676-4d22-8292-15ecd225cd76	7	2026-12-20 09:22:33.873701+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T09:22:33.873701Z","seq":7,"notificationId":"d3c21cbe-3676-8d22-8292-000000000007","holdId":"01a292c2-8f11-7ae9-ae4c-fad44a7e8062","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"f70e7b1e-64f1-4a06-afd8-16043110867f","availableBalance":18.003,"direction":"IN","counterpartyName":"Customer udkzpkc4bjddf","description":""}	\N
e69a3623-23e2-4452-9646-7b5ac12685ad	9	2026-12-20 09:22:33.892947+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T09:22:33.892947Z","seq":9,"notificationId":"e69a3623-23e2-8452-9646-000000000009","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	3	2026-12-20 09:22:33.892947+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T09:22:33.892947Z","seq":3,"notificationId":"ffffffff-ffff-8fff-bfff-000000000003","userId":"e69a3623-23e2-4452-9646-7b5ac12685ad","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
\.


--
-- Data for Name: organizations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.organizations (id, name, name_key, slug, two_factor_method, admin_user_id, active, created_at) FROM stdin;
\.


--
-- Data for Name: passkeys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.passkeys (id, user_id, name, credential_id, credential, backed_up, created_at, last_used_at) FROM stdin;
d5e27087-613b-47a8-8701-ca0e79f160da	e69a3623-23e2-4452-9646-7b5ac12685ad	Passkey	\\x58333449504e504f524b33363556563259573347555352434a58	{"id":"WDM0SVBOUE9SSzM2NVZWMllXM0dVU1JDSlg=","publicKey":"pQECAyYgASFYIG/Q2E1F1wZHMgMxE+y1NBwGT/JEA7JZuic7L0nWt99BIlggSw+U3ZkXX/DQKi5CNj/IbFNYdRBIIYgpBwK/IPFHMNo=","attestationType":"none","attestationFormat":"none","flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA=="},"attestation":{}}	f	2026-12-20 09:22:33.892947+00	\N
\.


--
-- Data for Name: push_devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_devices (id, user_id, session_id, kind, name, service, fingerprint, sealed, created_at) FROM stdin;
2fcc28a2-de12-4466-b94e-3090928b0ccc	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	1c697d01-6a57-444a-99ee-03f247bad708	web		127.0.0.1:45525	\\x4405b332d5e8945c4effd35f6535e7eb1207a6eb0c9e6ac870d740bb96b12bb3	\\xaabfb156924cbdbd3c62b84985364968c3133ac6978207e2dbbf399663e1d78a309394b8a5a58382211cb57d6982c5bf8328fa3476109d434bd94bcde2414a37cd6a4777f4576e250ea3ceef329d18badf8bc411dac4fb616575f21de359e1de6e2776fd21eb6fcdbbb159c4275fe2bb62f3654316e5b6d05e08d4513be5882a5a6bc65f7512d52615856e6340924c9aa04798174fd1900a86a777daac2c0a0e518dcfba6335a41bd11e13c94157e06900a114d7a6293371fbe73b7e6d95c9b828bd960022f6bd4a41ccc7923e825199c782b022bb72968efc17bf	2026-12-20 09:22:33.928398+00
\.


--
-- Data for Name: push_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_keys (id, sealed) FROM stdin;
00000000-0000-0000-0000-000000000000	\\xe26d4ef748ff0e7a3bd5e46d6fe65415582e8c4656e55edea387bc19092e23a8549207ff0808f07130c7279f75934c82fdaf1fccc0ae18ae48d7e6aa
\.


--
-- Data for Name: recovery_codes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.recovery_codes (user_id, code_sum, created_at) FROM stdin;
3a0c92af-4691-415a-abbf-0a3fd099db55	\\xb6428b6b203a71ec1670380f61cb2e721c625c2bc6debaebdee13bd86000f62a	2026-12-20 09:22:33.764527+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\xf298b4188461c435b83b2441b6303c4241369e1898c311c34470acf24a946454	2026-12-20 09:22:33.765198+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\xc2b2b5fe8c7c860757f65f8043ac07403f5d76cd4bd9094006a57d6e93d0c2fe	2026-12-20 09:22:33.765343+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\xa64c3535eface0d07e804b81687e5cb48131407c3a94dc329965798e5f41e1b3	2026-12-20 09:22:33.765423+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\x30da22cd5ca5b3c0806e825ebc84dc6508c36e91bc867811fbe553bed10cf451	2026-12-20 09:22:33.765497+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\xa92bd9e5d3a146f02f0cec3e84bf7d577fc49f77d7524aa3180cdae8d4de12e6	2026-12-20 09:22:33.765603+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\x6dd1f2a1991cd89947fd9a130fa0ae79cbeadcfdaf6c0aba87c41d4be6906491	2026-12-20 09:22:33.76568+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\x34dea1450ccf93021ab1e067283859793ed40280d478eb9f8b909d07a746bea7	2026-12-20 09:22:33.765729+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\x453a4d5e33e9663e40379dda199a1fc6689fa5f7929be4a204dfcdf6d1f4f3b1	2026-12-20 09:22:33.765774+00
3a0c92af-4691-415a-abbf-0a3fd099db55	\\xbc78075b7ad5551efe916daec35280c050614143568aea5343536e568668f109	2026-12-20 09:22:33.765893+00
\.


--
-- Data for Name: roles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.roles (name, permissions, created_at) FROM stdin;
ANALYST	reports.read	2026-12-20 09:22:33.729264+00
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, user_id, ip, user_agent, created_at, last_seen_at, expires_at, generation, rotations, ended_seq) FROM stdin;
81452666-239c-446f-92c3-0c681054bfa7	a69dca8d-220d-4878-bb3b-907874a43f18	127.0.0.1	Go-http-client/1.1	2026-12-20 09:22:33.553734+00	2026-12-20 09:22:33.553734+00	2141-01-18 01:22:33.553734+00	0	null	\N
0b3df9c0-8730-4956-a4d6-47ecef638db5	3a0c92af-4691-415a-abbf-0a3fd099db55	127.0.0.1	Go-http-client/1.1	2026-12-20 09:22:33.658773+00	2026-12-20 09:22:33.658773+00	2141-01-18 01:22:33.658773+00	0	null	\N
ea96b599-19f0-437f-a5e4-b34b6a9eed9b	3fc3b13a-57fe-4133-83ba-5594f750d0d5	127.0.0.1	Go-http-client/1.1	2026-12-20 09:22:33.688214+00	2026-12-20 09:22:33.688214+00	2141-01-18 01:22:33.688214+00	0	null	\N
24e4f667-11dc-40e6-a4ba-a3c9328a2eb0	a69dca8d-220d-4878-bb3b-907874a43f18	127.0.0.1	Go-http-client/1.1	2026-12-20 09:22:33.789207+00	2026-12-20 09:22:33.789207+00	2141-01-18 01:22:33.789207+00	0	null	\N
6306a8ac-8fbb-4ea6-955c-868e98c963be	e69a3623-23e2-4452-9646-7b5ac12685ad	127.0.0.1	Go-http-client/1.1	2026-12-20 09:22:33.800717+00	2026-12-20 09:22:33.800717+00	2141-01-18 01:22:33.800717+00	0	null	\N
8f70f423-19d6-4d18-af47-e4b585ae73cb	d3c21cbe-3676-4d22-8292-15ecd225cd76	127.0.0.1	Go-http-client/1.1	2026-12-20 09:22:33.813862+00	2026-12-20 09:22:33.813862+00	2141-01-18 01:22:33.813862+00	0	null	\N
1c697d01-6a57-444a-99ee-03f247bad708	d3f9c50e-f32a-47fe-9f8e-591b566eb73f	127.0.0.1	Go-http-client/1.1	2026-12-20 09:22:33.92169+00	2026-12-20 09:22:33.92169+00	2141-01-18 01:22:33.92169+00	0	null	\N
\.


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.signing_keys (id, sealed, created_at) FROM stdin;
c11e2235-b306-47a1-a9ee-45850570102c	\\x2e1a43b594849af72fcacdf2254d25d5831b8c59299437491fb747cb481c4b9bf740e695d459f63ad1ef090088096be76b76944cc5224937eb59e1a21cececdfb6c6cd19aa9324d47ad607b1cc9dcdd7fa36a5a2f2a5e7b6d1972abdf2a3da6df65342d09d220b345cab42516622860343560d87986546befabc6d8c03bc577307cb7a8086e3c5dd70859915590bf8dd268e7cd05cecfdd1e6f215a435470c176f03bf45c794b21acc239318a1c836a4869331bcb134b34e35487ba6bb2928a35a7281ad7cb801d599e9cc418b81b9c9e82d2b7b305dc058b8acdfc41df9a1a7a88648904d6c781060282f09ba42dfa7ca581dc1b69240b2ae15c60c15510708bc81993d89a69df2ea2d59bd65be4a1d908f73a631e59a3ad56c2e817f890d3663fb6ccbb9510f5997ac1a0ce6f3abafc31e0b5418613ab1ab0a1b81891e7bd7dcb13577208245254542843d847dd34c3ee74b93e0e3ba627afca9e05f466da197afc22c3278888985e15e4283bab1cd4475565d3ee0ba0968ec59afd19ab7492ce2071b1f98c1338cb09f61cfd59b206b5957f16898f475c4383b83187034cd03760f9c96f09e70ad6c450f5a9ba04fa1f696670e15e25df565bcc5d6ed27fc2726f9d93b2484a6988ea905280db24edfa1862d1986aaced504d16d3a1a296d97064fabf4c92e316864085521c39a1deb5a9ce2a38f5a5ea14bfbcf3a80474e31234e326357ba1171dbef3130e876bbc924cdfbd1f8a45d9e3fb89b20735e754503682821208fb94f252f86b4a593c9954baf8900aa3527cca5f793762c6bc4956ce8a7173fec78f6afd2ce82add30bc4e02ff2f655011429bf4c3c47933ef54e7b39a3d1fb3d310cf890c9cf4aa11033a96ed1c1a9e54d78f10d67f3a3b4c3db03609fdc51ee96ea20bc89c7c6fe7a5058f7a7db6e4110bb5451aec080c49d68263babc42337514be7689c7f81c20a2aa7aebc0b2ef32c13938b18c388398c4d85b12217ad82fbcc1395785f5adb734f67582eb4c25f8a905e14d55f0fb7a1f7fbddbb001dfb6753b8924ad09134d6618be4897f9146cac1ad9df855760f85c834470426e52ee5ff5ade8651d88e27bbd66d4e8cb8d67c79d280c60fae218aaab3ef7320b31171e2b086c02ee1cb7d9395af299800d9f55fae3f5fb5e7de1d37295cb7dd87d89545376eb8c65d152e847b278f9b6d1b98737e6baf6994d9ad461e3ab09bf000f7221b7f1769049c96baf0af1c437b79b5853a84afdd942aa8e8ce9bbbe0d515b3f71e29b60a335930d46679e4b338744f849d75a5a31e9ee09a66b9c2945c9e9bf62fb7ec8d816364520fd93949669421ee6fbb21c32e9f0309a9cf51753816906af40d7970dfe3c0202523d8bc9085c1fc06d82930be4f5a26e3bb35f593c2c6fe8270fba60be3e057ff29410881e545a7ae001d9a96033adf75551d14a5ab6aaed83d09dcd8612599406de7d4897155b605d44c5cb52ed0327cee5fcda8c0c322dd77551004647766411cc35561489531e1bf5c4093189741fbc044bc3475cc76dbe2b6253ccfaf07783f865579db47af6398567008bcfa43bddf3bb79bd60ecb931920244044e4d2eecc678842b4ec5a7c5a3203fe7c1a044e3f71e6df1521c49d9b2bfdc43d110f9b63af55033a2bbcab6668ab5389c56f292978fedee8701998bf02b130d512a66c58f2f3564d867d3428b7a63a38580b9817	2026-12-20 09:22:32.565884+00
\.


--
-- Data for Name: streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.streams (id, seq, access, pruned, read_seq, clock, history, preferences, has_devices, mailed_payments, mailed_alerts, mail_window, revision, run_start, run_end) FROM stdin;
ffffffff-fffe-8fff-bfff-ffffffffffff	0	0	0	0	0	0		f	0	0	0	0	0	0
d3f9c50e-f32a-47fe-9f8e-591b566eb73f	0	0	0	0	0	0		t	0	0	0	2780803786605340	0	0
d3c21cbe-3676-4d22-8292-15ecd225cd76	7	0	0	0	1797758553868783	4		f	4	0	1797844953	8720068185790642	0	0
3fc3b13a-57fe-4133-83ba-5594f750d0d5	2	1	0	0	1797758553720298	1		f	1	0	1797844953	7506433645616010	1	1
e69a3623-23e2-4452-9646-7b5ac12685ad	9	0	0	0	1797758553868783	5	{"moneyIn":{"email":true,"push":true},"moneyOut":{"email":true,"push":true},"balanceAlerts":{"email":true,"push":true},"announcements":{"email":false,"push":true},"hideAmounts":true,"tz":"Asia/Kuwait"}	f	4	1	1797844953	8922690729021578	0	0
ffffffff-ffff-8fff-bfff-ffffffffffff	3	0	0	0	0	0		f	0	0	0	0	0	0
3a0c92af-4691-415a-abbf-0a3fd099db55	4	0	0	0	1797758553726405	4		f	1	1	1797844953	5783247685022736	0	0
a69dca8d-220d-4878-bb3b-907874a43f18	0	0	0	0	0	0		f	0	0	0	4226514375377702	0	0
403f8f06-955f-4e99-8a8d-9eed954102df	0	0	0	0	0	0		f	0	0	0	0	0	0
\.


--
-- Data for Name: throttles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.throttles (id, hits, expires_at) FROM stdin;
\\xe557168eadb2c5157f82f1edc4a8fc0a8099cd5bb5e1314721d2a77801f02ddc	1	2026-12-20 09:37:33.638556+00
\\x5909b53fdd62b439dd11672c6ee303bad5bfc2724a5fa2e91baa050a403aa1ba	1	2026-12-20 09:37:33.680196+00
\\x1e8b613fde693f6de422872480993bdcfdc751b17cf7e41e01e0f26bc55db475	1	2026-12-20 09:37:33.795925+00
\\x6c10c6da67ace886859d28d8291209490aa9b53e74f4f81a0a934d5d06e5f885	1	2026-12-20 09:37:33.808169+00
\\x82afd93b112827a271f2b7f1c722c4bcf87d2746d7bc2167dec270d9663e2e5e	1	2026-12-20 09:37:33.916431+00
\.


--
-- Data for Name: transaction_details; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_details (transaction_id, hold_id, batch_id, refund_of, refund_total, author_id, by_staff, reference, metadata, confirmed) FROM stdin;
01a292c2-8eea-7ed8-953d-1ff9625af7eb	01a292c2-8ee4-71ba-b04c-c72222425811	\N	\N	0	e69a3623-23e2-4452-9646-7b5ac12685ad	f	order-7	{"basket":"b-7"}	f
01a292c2-8f00-7880-aee8-1ffaab31f86e	\N	\N	01a292c2-8eea-7ed8-953d-1ff9625af7eb	5005	d3c21cbe-3676-4d22-8292-15ecd225cd76	f			f
01a292c2-8f0c-7c38-ade5-1ffb938fa5d2	\N	01a292c2-8f0c-7c85-8779-6cabb9163bad	\N	0	e69a3623-23e2-4452-9646-7b5ac12685ad	f	order-7	{"basket":"b-7"}	f
01a292c2-8f0c-7c3c-9d8b-1ffb53dafcd1	\N	01a292c2-8f0c-7c85-8779-6cabb9163bad	\N	0	e69a3623-23e2-4452-9646-7b5ac12685ad	f	order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: transaction_tags; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_tags (tag, transaction_id) FROM stdin;
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a292c2-8eea-7ed8-953d-1ff9625af7eb
a710409a-29ee-f166-1daa-973d8c0b0b39	01a292c2-8eea-7ed8-953d-1ff9625af7eb
c9784fb4-6bb4-206c-ff4f-8b2188ec528e	01a292c2-8eea-7ed8-953d-1ff9625af7eb
82e39a54-19be-079a-e88b-f4480ca8fca2	01a292c2-8eea-7ed8-953d-1ff9625af7eb
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a292c2-8eea-7ed8-953d-1ff9625af7eb
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a292c2-8f0c-7c38-ade5-1ffb938fa5d2
a710409a-29ee-f166-1daa-973d8c0b0b39	01a292c2-8f0c-7c38-ade5-1ffb938fa5d2
c9784fb4-6bb4-206c-ff4f-8b2188ec528e	01a292c2-8f0c-7c38-ade5-1ffb938fa5d2
82e39a54-19be-079a-e88b-f4480ca8fca2	01a292c2-8f0c-7c38-ade5-1ffb938fa5d2
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a292c2-8f0c-7c38-ade5-1ffb938fa5d2
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a292c2-8f0c-7c3c-9d8b-1ffb53dafcd1
a710409a-29ee-f166-1daa-973d8c0b0b39	01a292c2-8f0c-7c3c-9d8b-1ffb53dafcd1
c9784fb4-6bb4-206c-ff4f-8b2188ec528e	01a292c2-8f0c-7c3c-9d8b-1ffb53dafcd1
82e39a54-19be-079a-e88b-f4480ca8fca2	01a292c2-8f0c-7c3c-9d8b-1ffb53dafcd1
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a292c2-8f0c-7c3c-9d8b-1ffb53dafcd1
\.


--
-- Data for Name: transactions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transactions (id, user_id, payee_id, from_account_id, to_account_id, amount, from_name_version, to_name_version, type, failure_code, description) FROM stdin;
01a292c2-8e68-765c-b98e-1ff19f41db92	3a0c92af-4691-415a-abbf-0a3fd099db55	\N	\N	888322fb-aaa2-420d-830f-ba4e1bf7c96e	100000	0	1	DEPOSIT		
01a292c2-8e70-7ce8-89a3-1ff1b5d7b180	3a0c92af-4691-415a-abbf-0a3fd099db55	\N	\N	cdf79269-b979-46e5-901d-d6b587cbee9b	5000	0	1	DEPOSIT		Initial balance
01a292c2-8e78-74a8-a7d2-1ff2ea0a838c	3a0c92af-4691-415a-abbf-0a3fd099db55	3fc3b13a-57fe-4133-83ba-5594f750d0d5	888322fb-aaa2-420d-830f-ba4e1bf7c96e	2cb43a63-f91c-443b-9abc-ca8dd620107e	12028	1	1	TRANSFER		Tiền nhà
01a292c2-8e7e-7654-9f99-1ff23356c3bd	3a0c92af-4691-415a-abbf-0a3fd099db55	\N	888322fb-aaa2-420d-830f-ba4e1bf7c96e	\N	500000	1	0	WITHDRAW	INSUFFICIENT_BALANCE	
01a292c2-8edc-7800-85b2-1ff8d9e42e2b	e69a3623-23e2-4452-9646-7b5ac12685ad	\N	\N	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	100125	0	1	DEPOSIT		Initial balance
01a292c2-8eea-7ed8-953d-1ff9625af7eb	e69a3623-23e2-4452-9646-7b5ac12685ad	d3c21cbe-3676-4d22-8292-15ecd225cd76	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	f70e7b1e-64f1-4a06-afd8-16043110867f	20005	1	1	TRANSFER		
01a292c2-8f00-7880-aee8-1ffaab31f86e	d3c21cbe-3676-4d22-8292-15ecd225cd76	e69a3623-23e2-4452-9646-7b5ac12685ad	f70e7b1e-64f1-4a06-afd8-16043110867f	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	5005	1	1	TRANSFER		
01a292c2-8f0c-7c38-ade5-1ffb938fa5d2	e69a3623-23e2-4452-9646-7b5ac12685ad	d3c21cbe-3676-4d22-8292-15ecd225cd76	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	f70e7b1e-64f1-4a06-afd8-16043110867f	1001	1	1	TRANSFER		
01a292c2-8f0c-7c3c-9d8b-1ffb53dafcd1	e69a3623-23e2-4452-9646-7b5ac12685ad	d3c21cbe-3676-4d22-8292-15ecd225cd76	f1efdd29-ae06-44e7-bba1-4048cd6be8fb	f70e7b1e-64f1-4a06-afd8-16043110867f	2002	1	1	TRANSFER		
\.


--
-- Data for Name: uploads; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.uploads (storage_key, user_id, kind, expires_at) FROM stdin;
\.


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.users (id, email, username, username_key, full_name, first_name, last_name, display_name, name_key, search_key, name_version, roles, profile, files, password_hash, must_change_password, frozen, locked, verified, approved, deleted, erased, two_factor_method, totp_secret, totp_pending, totp_step, organization_id, invited_by, app_version, last_login, created_at, updated_at, email_key) FROM stdin;
3fc3b13a-57fe-4133-83ba-5594f750d0d5	bob@example.com			Bob Şahin			Bob Şahin	bob sahin	bob@example.com bob sahin	1	ANALYST,USER	{}		$2a$04$CxbgJFKtGn3Jjweyzwh8TOZgu/jjqVlOKgXtoDyoYWOdwvvC6nJTW	f	t	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:22:33.688214+00	2026-12-20 09:22:33.680196+00	2026-12-20 09:22:33.741122+00	
3a0c92af-4691-415a-abbf-0a3fd099db55	ada@example.com			Ada Nguyễn			Ada Nguyễn	ada nguyen	ada@example.com ada nguyen	1	USER	{}		$2a$04$13qronk5qjM201P2DQWGNuLPnswhXmlupmANQ4uRaCBg4rVU.Ysde	f	f	f	f	t	f	f	totp	\\x30d68dab80c000a28d71fcd32c95178369005a624c460f0910e4fccca44cc971495da850a2c69a2b383f35c169ee6343dd2a10b50089598924568f5b	\N	59925285	\N	\N		2026-12-20 09:22:33.658773+00	2026-12-20 09:22:33.638556+00	2026-12-20 09:22:33.763284+00	
d3c21cbe-3676-4d22-8292-15ecd225cd76	shop@example.com			Customer ujouil5vdszpj			Customer ujouil5vdszpj	customer ujouil5vdszpj	shop@example.com customer ujouil5vdszpj	1	USER	{}		$2a$04$rZZzBMmgznnRNbqqwuKWJeA4zB8EjYo7nCObCspQccn/yUgDo5mqi	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:22:33.813862+00	2026-12-20 09:22:33.808169+00	2026-12-20 09:22:33.808169+00	
e69a3623-23e2-4452-9646-7b5ac12685ad	cara@example.com			Customer udkzpkc4bjddf			Customer udkzpkc4bjddf	customer udkzpkc4bjddf	cara@example.com customer udkzpkc4bjddf	1	USER	{}		$2a$04$3Gv4q4gm2OCnV00kxs1zFu3bIUKGl1Llwo6v3vMdKK67s9Dtif9j.	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:22:33.800717+00	2026-12-20 09:22:33.795925+00	2026-12-20 09:22:33.889169+00	
a69dca8d-220d-4878-bb3b-907874a43f18	admin@example.com			Administrator			Administrator	administrator	admin@example.com administrator	1	ADMIN	{}		$2a$04$BKu1kwWGYeS89vcnBOjUuODXm36dIjZWnHw5d4Xz/lLdxdeU2XxaO	f	f	f	t	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:22:33.789207+00	2026-12-20 09:22:32.71714+00	2026-12-20 09:22:33.900604+00	
d3f9c50e-f32a-47fe-9f8e-591b566eb73f	umdvpua6zzd2w@example.com			Customer ug4zppdsxth5a			Customer ug4zppdsxth5a	customer ug4zppdsxth5a	umdvpua6zzd2w@example.com customer ug4zppdsxth5a	1	USER	{}		$2a$04$Jdf2pcdmZ08QUJK5T.4w6e5mRwIrSlPzHQJBuDwoKS7Unos7yhITS	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 09:22:33.92169+00	2026-12-20 09:22:33.916431+00	2026-12-20 09:22:33.916431+00	
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, url, events, description, active, off_reason, failing_since, sealed, created_at) FROM stdin;
01a292c2-8f33-7773-909c-375e1c8ab171	http://127.0.0.1:45525	transaction.created,hold.updated,balance.alert,account.status,security.alert,user.registered,user.invite.created,user.invite.accepted		f		\N	\\x243cbce177835975bff771ca129bac1046acf0fcc4455790823556a8711b2fdf2c2f9560238deb47942dc2d1f4067f7ccc3a0b7124bfe0988ba9bcee31ed56417fb3cd955fad603a36f33ba5448440c1bd93ae55	2026-12-20 09:22:33.907489+00
\.


--
-- Name: delivery_positions; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.delivery_positions', 18, true);


--
-- Name: goose_db_version_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.goose_db_version_id_seq', 12, true);


--
-- Name: accounts accounts_iban_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_iban_key UNIQUE (iban);


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);


--
-- Name: activity activity_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.activity
    ADD CONSTRAINT activity_pkey PRIMARY KEY (quarter, shard);


--
-- Name: api_keys api_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);


--
-- Name: audit_log audit_log_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);


--
-- Name: challenges challenges_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.challenges
    ADD CONSTRAINT challenges_pkey PRIMARY KEY (id);


--
-- Name: clock_corrections clock_corrections_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.clock_corrections
    ADD CONSTRAINT clock_corrections_pkey PRIMARY KEY (since);


--
-- Name: collections collections_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.collections
    ADD CONSTRAINT collections_pkey PRIMARY KEY (name);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: currencies currencies_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.currencies
    ADD CONSTRAINT currencies_pkey PRIMARY KEY (code);


--
-- Name: deliveries deliveries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);


--
-- Name: devices devices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.devices
    ADD CONSTRAINT devices_pkey PRIMARY KEY (user_id, fingerprint);


--
-- Name: entries entries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (transaction_id, account_id);


--
-- Name: event_runs event_runs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.event_runs
    ADD CONSTRAINT event_runs_pkey PRIMARY KEY (stream_id, run_start);


--
-- Name: facts facts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (name);


--
-- Name: goose_db_version goose_db_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.goose_db_version
    ADD CONSTRAINT goose_db_version_pkey PRIMARY KEY (id);


--
-- Name: history_indexes history_indexes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.history_indexes
    ADD CONSTRAINT history_indexes_pkey PRIMARY KEY (user_id);


--
-- Name: history_words history_words_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.history_words
    ADD CONSTRAINT history_words_pkey PRIMARY KEY (user_id, word, transaction_id);


--
-- Name: holds holds_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.holds
    ADD CONSTRAINT holds_pkey PRIMARY KEY (id);


--
-- Name: idempotency_keys idempotency_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (id);


--
-- Name: identities identities_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (issuer, subject);


--
-- Name: invites invites_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_pkey PRIMARY KEY (id);


--
-- Name: invites invites_token_sum_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_token_sum_key UNIQUE (token_sum);


--
-- Name: limits limits_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.limits
    ADD CONSTRAINT limits_pkey PRIMARY KEY (user_id, own, currency);


--
-- Name: names names_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.names
    ADD CONSTRAINT names_pkey PRIMARY KEY (user_id, version);


--
-- Name: notification_reads notification_reads_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notification_reads
    ADD CONSTRAINT notification_reads_pkey PRIMARY KEY (stream_id, seq);


--
-- Name: notifications notifications_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_pkey PRIMARY KEY (stream_id, seq);


--
-- Name: organizations organizations_name_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organizations
    ADD CONSTRAINT organizations_name_key_key UNIQUE (name_key);


--
-- Name: organizations organizations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organizations
    ADD CONSTRAINT organizations_pkey PRIMARY KEY (id);


--
-- Name: organizations organizations_slug_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organizations
    ADD CONSTRAINT organizations_slug_key UNIQUE (slug);


--
-- Name: passkeys passkeys_credential_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_credential_id_key UNIQUE (credential_id);


--
-- Name: passkeys passkeys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_pkey PRIMARY KEY (id);


--
-- Name: push_devices push_devices_fingerprint_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_devices
    ADD CONSTRAINT push_devices_fingerprint_key UNIQUE (fingerprint);


--
-- Name: push_devices push_devices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_devices
    ADD CONSTRAINT push_devices_pkey PRIMARY KEY (id);


--
-- Name: push_keys push_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_keys
    ADD CONSTRAINT push_keys_pkey PRIMARY KEY (id);


--
-- Name: recovery_codes recovery_codes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (user_id, code_sum);


--
-- Name: roles roles_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_pkey PRIMARY KEY (name);


--
-- Name: sessions sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);


--
-- Name: signing_keys signing_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (id);


--
-- Name: streams streams_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.streams
    ADD CONSTRAINT streams_pkey PRIMARY KEY (id);


--
-- Name: throttles throttles_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.throttles
    ADD CONSTRAINT throttles_pkey PRIMARY KEY (id);


--
-- Name: transaction_details transaction_details_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.transaction_details
    ADD CONSTRAINT transaction_details_pkey PRIMARY KEY (transaction_id);


--
-- Name: transaction_tags transaction_tags_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.transaction_tags
    ADD CONSTRAINT transaction_tags_pkey PRIMARY KEY (tag, transaction_id);


--
-- Name: transactions transactions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_pkey PRIMARY KEY (id);


--
-- Name: uploads uploads_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (storage_key);


--
-- Name: users users_email_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_key UNIQUE (email);


--
-- Name: users users_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);


--
-- Name: webhooks webhooks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);


--
-- Name: accounts_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_creation ON public.accounts USING btree (created_at, id);


--
-- Name: accounts_by_currency; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_currency ON public.accounts USING btree (currency) WHERE (currency <> ''::text);


--
-- Name: accounts_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_owner ON public.accounts USING btree (owner_id);


--
-- Name: accounts_primary; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX accounts_primary ON public.accounts USING btree (owner_id) WHERE is_primary;


--
-- Name: audit_log_by_action; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_action ON public.audit_log USING btree (action, created_at, id);


--
-- Name: audit_log_by_actor; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_actor ON public.audit_log USING btree (actor_id, created_at, id);


--
-- Name: audit_log_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_time ON public.audit_log USING btree (created_at, id);


--
-- Name: audit_log_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_log_by_user ON public.audit_log USING btree (user_id, created_at, id);


--
-- Name: challenges_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX challenges_by_user ON public.challenges USING btree (user_id, purpose);


--
-- Name: deliveries_dead; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_dead ON public.deliveries USING btree (channel, destination, next_attempt_at) WHERE (status = 'dead'::text);


--
-- Name: deliveries_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_due ON public.deliveries USING btree (channel, destination, bulk, next_attempt_at) WHERE (status = 'queued'::text);


--
-- Name: deliveries_in_order; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_in_order ON public.deliveries USING btree (channel, "position") WHERE (channel = 'broker'::text);


--
-- Name: deliveries_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX deliveries_listed ON public.deliveries USING btree (destination, id, channel) WHERE ((channel = 'mail'::text) OR (channel = 'webhook'::text));


--
-- Name: history_words_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX history_words_by_name ON public.history_words USING btree (name_of) WHERE (name_of IS NOT NULL);


--
-- Name: holds_by_payee; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_by_payee ON public.holds USING btree (payee_id, id) WHERE (payee_id IS NOT NULL);


--
-- Name: holds_by_payer; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_by_payer ON public.holds USING btree (payer_id, id);


--
-- Name: holds_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_by_time ON public.holds USING btree (payer_id, created_at) WHERE (NOT by_staff);


--
-- Name: holds_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_due ON public.holds USING btree (expires_at) WHERE watched;


--
-- Name: holds_pending; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_pending ON public.holds USING btree (from_account_id, expires_at) WHERE (status = 'PENDING'::text);


--
-- Name: holds_pending_by_payee; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX holds_pending_by_payee ON public.holds USING btree (payee_id, id) WHERE (status = 'PENDING'::text);


--
-- Name: identities_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX identities_by_user ON public.identities USING btree (user_id, issuer);


--
-- Name: invites_by_email; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invites_by_email ON public.invites USING btree (email);


--
-- Name: invites_by_organization; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invites_by_organization ON public.invites USING btree (organization_id, id);


--
-- Name: limits_defaults; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX limits_defaults ON public.limits USING btree (currency) WHERE is_default;


--
-- Name: passkeys_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX passkeys_by_user ON public.passkeys USING btree (user_id);


--
-- Name: push_devices_by_session; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX push_devices_by_session ON public.push_devices USING btree (session_id);


--
-- Name: push_devices_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX push_devices_by_user ON public.push_devices USING btree (user_id);


--
-- Name: sessions_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_expiry ON public.sessions USING btree (expires_at);


--
-- Name: sessions_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_user ON public.sessions USING btree (user_id, created_at);


--
-- Name: streams_audience; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX streams_audience ON public.streams USING btree (id) WHERE (has_devices OR (preferences <> ''::text));


--
-- Name: transaction_details_by_batch; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transaction_details_by_batch ON public.transaction_details USING btree (batch_id) WHERE (batch_id IS NOT NULL);


--
-- Name: transaction_details_by_hold; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transaction_details_by_hold ON public.transaction_details USING btree (hold_id) WHERE (hold_id IS NOT NULL);


--
-- Name: transaction_details_by_original; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transaction_details_by_original ON public.transaction_details USING btree (refund_of, refund_total) WHERE (refund_of IS NOT NULL);


--
-- Name: transactions_by_id_group; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_by_id_group ON public.transactions USING btree (substr(uuid_send(id), 11));


--
-- Name: transactions_by_payee; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_by_payee ON public.transactions USING btree (payee_id, id) WHERE (payee_id IS NOT NULL);


--
-- Name: transactions_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_by_user ON public.transactions USING btree (user_id, id);


--
-- Name: transactions_cash; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_cash ON public.transactions USING btree (type, id) WHERE (type <> 'TRANSFER'::text);


--
-- Name: transactions_failed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_failed ON public.transactions USING btree (id) WHERE (failure_code <> ''::text);


--
-- Name: uploads_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX uploads_by_expiry ON public.uploads USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: uploads_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX uploads_by_user ON public.uploads USING btree (user_id, kind);


--
-- Name: users_by_creation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_creation ON public.users USING btree (created_at, id);


--
-- Name: users_by_email_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX users_by_email_key ON public.users USING btree (COALESCE(NULLIF(email_key, ''::text), email));


--
-- Name: users_by_login; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_login ON public.users USING btree (last_login NULLS FIRST, id);


--
-- Name: users_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_name ON public.users USING btree (name_key, id);


--
-- Name: users_by_organization; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_organization ON public.users USING btree (organization_id) WHERE (organization_id IS NOT NULL);


--
-- Name: users_by_roles; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_roles ON public.users USING btree (roles, id);


--
-- Name: users_by_username; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_by_username ON public.users USING btree (username_key, id);


--
-- Name: users_search; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_search ON public.users USING gin (search_key public.gin_trgm_ops) WITH (fastupdate=off);


--
-- Name: users_staff; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_staff ON public.users USING btree (id) WHERE (roles <> 'USER'::text);


--
-- Name: users_to_rekey; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_to_rekey ON public.users USING btree (id) WHERE ((email_key IS NULL) AND ((octet_length((email || search_key)) <> length((email || search_key))) OR (email ~~ '%xn--%'::text)));


--
-- Name: users_username; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX users_username ON public.users USING btree (username_key) WHERE (username_key <> ''::text);


--
-- Name: webhooks_active; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhooks_active ON public.webhooks USING btree (id) WHERE active;


--
-- Name: audit_log append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_log FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- Name: entries append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- Name: transaction_details append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.transaction_details FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- Name: transactions append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.transactions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- Name: activity outdated_node; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER outdated_node BEFORE INSERT ON public.activity FOR EACH ROW WHEN ((new.currency IS NULL)) EXECUTE FUNCTION public.refuse_outdated_node();


--
-- Name: sessions session_ended; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER session_ended AFTER UPDATE OF ended_seq ON public.sessions FOR EACH ROW WHEN ((old.ended_seq IS DISTINCT FROM new.ended_seq)) EXECUTE FUNCTION public.revise_user();


--
-- Name: sessions session_removed; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER session_removed AFTER DELETE ON public.sessions FOR EACH ROW WHEN (((old.ended_seq IS NULL) AND (old.expires_at > now()))) EXECUTE FUNCTION public.revise_user();


--
-- Name: users user_changed; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER user_changed AFTER UPDATE ON public.users FOR EACH ROW EXECUTE FUNCTION public.revise_user();


--
-- Name: accounts accounts_owner_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id);


--
-- Name: api_keys api_keys_created_by_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_created_by_fkey FOREIGN KEY (created_by) REFERENCES public.users(id);


--
-- Name: challenges challenges_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.challenges
    ADD CONSTRAINT challenges_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: devices devices_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.devices
    ADD CONSTRAINT devices_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: identities identities_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: invites invites_organization_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES public.organizations(id);


--
-- Name: names names_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.names
    ADD CONSTRAINT names_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: passkeys passkeys_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: push_devices push_devices_session_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_devices
    ADD CONSTRAINT push_devices_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sessions(id) ON DELETE CASCADE;


--
-- Name: push_devices push_devices_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.push_devices
    ADD CONSTRAINT push_devices_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: recovery_codes recovery_codes_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: sessions sessions_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: uploads uploads_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: users users_organization_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_organization_id_fkey FOREIGN KEY (organization_id) REFERENCES public.organizations(id) DEFERRABLE INITIALLY DEFERRED;


--
-- PostgreSQL database dump complete
--


