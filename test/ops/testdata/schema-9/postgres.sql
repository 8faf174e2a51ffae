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
    mail_window bigint DEFAULT 0 NOT NULL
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
3b89304a-8be6-477e-a444-041d0c37b219	365ae979-3940-4ca4-91b1-33b53e43d972	MB214607410995	Main account	0	t	f	f	2026-12-20 02:36:23.385289+00		0	0	\N	\N
6524eee8-d1fb-4184-906b-668cd90e4994	c49b388d-467c-4dba-b95b-bc48dc72fab0	MB221059701937	Savings	5000	f	f	f	2026-12-20 02:36:24.442191+00		0	0	\N	\N
5fc52794-d682-4e0a-a68b-49d7e5590213	c49b388d-467c-4dba-b95b-bc48dc72fab0	MB465278331803	Main account	87972	t	f	f	2026-12-20 02:36:24.37721+00		0	0	\N	\N
48ae166e-f1cf-43e3-87c9-9105884ff35f	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	MB342928035308	Main account	12028	t	f	f	2026-12-20 02:36:24.406849+00		0	0	\N	\N
cd65e02e-7ef2-48c5-9b99-e8c095f84c83	603880f8-185c-4725-a2b8-ad1f777febe5	MB870244639643	Main account	0	t	f	f	2026-12-20 02:36:24.545697+00		0	0	\N	\N
77633866-8eb3-4b61-8f27-d4e4ac3208cc	41b4625f-2825-4bd9-8fa6-db854d79feb3	MB121821986802	Main account	0	t	f	f	2026-12-20 02:36:24.565816+00		0	0	\N	\N
f444a1a5-4e74-44ff-82c8-92774e6e1370	41b4625f-2825-4bd9-8fa6-db854d79feb3	MB647947325376	Account	18003	f	f	f	2026-12-20 02:36:24.584984+00	KWD	0	0	\N	\N
a11ed8bd-f6be-48a8-a064-9b0d4549da52	603880f8-185c-4725-a2b8-ad1f777febe5	MB246602643323	Account	82122	f	f	f	2026-12-20 02:36:24.579756+00	KWD	40000	1	10125	\N
bbc4156c-43d5-47fd-998e-02e9418f58b0	813e7f74-f6f6-4970-bcfe-2935506c9e79	MB027305747928	Main account	0	t	f	f	2026-12-20 02:36:24.69467+00		0	0	\N	\N
\.


--
-- Data for Name: activity; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.activity (quarter, shard, attempts, failures, amount_high, amount_low, cash_high, cash_low, currency) FROM stdin;
1997482	3752220872	4	1	0	117028	0	105000	
1997482	560123288872179912	5	0	0	128138	0	100125	KWD
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.api_keys (id, name, permissions, secret_sum, shown_to, previous_sum, previous_shown_to, previous_until, rotations, last_four, revoked, created_by, created_at, expires_at, last_used_at) FROM stdin;
22917bbb-a31a-4968-85f6-531d4b1ca8f7	Books	transactions.read	\\x747927c8a72ee259d04f7a8f5d5905fad6d70a1a246fde6b99583b5a1e8680f2	\N	\N	\N	\N	0	3pjt	f	365ae979-3940-4ca4-91b1-33b53e43d972	2026-12-20 02:36:24.662943+00	\N	\N
\.


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit_log (id, created_at, action, actor_id, user_id, ip, user_agent, details) FROM stdin;
01a2914e-b21f-7c1d-b6a1-ca78b070a0c1	2026-12-20 02:36:23.385289+00	USER_CREATED	\N	365ae979-3940-4ca4-91b1-33b53e43d972		tillbell command line	{"roles":["ADMIN"]}
01a2914e-b565-7a7b-a751-cc09e4168f6f	2026-12-20 02:36:24.280417+00	LOGIN	365ae979-3940-4ca4-91b1-33b53e43d972	365ae979-3940-4ca4-91b1-33b53e43d972	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a2914e-b5bb-71ed-a701-c035684857b2	2026-12-20 02:36:24.37721+00	USER_REGISTERED	c49b388d-467c-4dba-b95b-bc48dc72fab0	c49b388d-467c-4dba-b95b-bc48dc72fab0	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a2914e-b5ca-7c63-a155-27efd83d2353	2026-12-20 02:36:24.393187+00	LOGIN	c49b388d-467c-4dba-b95b-bc48dc72fab0	c49b388d-467c-4dba-b95b-bc48dc72fab0	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a2914e-b5d8-772d-9442-297c2a5518f5	2026-12-20 02:36:24.406849+00	USER_REGISTERED	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a2914e-b5e0-7ba8-9563-5981e2b4a2ec	2026-12-20 02:36:24.414707+00	LOGIN	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a2914e-b618-71d9-868d-1323da5d40ee	2026-12-20 02:36:24.472121+00	ROLE_CREATED	365ae979-3940-4ca4-91b1-33b53e43d972	\N	127.0.0.1	Go-http-client/1.1	{"permissions":["reports.read"],"role":"ANALYST"}
01a2914e-b61d-754b-9051-fee85cc1d354	2026-12-20 02:36:24.475814+00	ROLES_GRANTED	365ae979-3940-4ca4-91b1-33b53e43d972	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	127.0.0.1	Go-http-client/1.1	{"roles":["ANALYST"]}
01a2914e-b622-71df-ab61-59612bd075ce	2026-12-20 02:36:24.481142+00	USER_FROZEN	365ae979-3940-4ca4-91b1-33b53e43d972	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	127.0.0.1	Go-http-client/1.1	{"reason":"Admin action"}
01a2914e-b62b-7c30-aea8-f7cb1ca69187	2026-12-20 02:36:24.49097+00	TOTP_SETUP_STARTED	c49b388d-467c-4dba-b95b-bc48dc72fab0	c49b388d-467c-4dba-b95b-bc48dc72fab0	127.0.0.1	Go-http-client/1.1	{}
01a2914e-b63d-7289-9682-4a7a7468fa6c	2026-12-20 02:36:24.506171+00	MFA_CHANGED	c49b388d-467c-4dba-b95b-bc48dc72fab0	c49b388d-467c-4dba-b95b-bc48dc72fab0	127.0.0.1	Go-http-client/1.1	{"method":"totp"}
01a2914e-b657-732d-a6c2-e116f9baa980	2026-12-20 02:36:24.534161+00	LOGIN	365ae979-3940-4ca4-91b1-33b53e43d972	365ae979-3940-4ca4-91b1-33b53e43d972	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a2914e-b663-70a9-b02f-cabea154587d	2026-12-20 02:36:24.545697+00	USER_REGISTERED	603880f8-185c-4725-a2b8-ad1f777febe5	603880f8-185c-4725-a2b8-ad1f777febe5	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a2914e-b66d-7a61-906b-1e576c783b7e	2026-12-20 02:36:24.5516+00	LOGIN	603880f8-185c-4725-a2b8-ad1f777febe5	603880f8-185c-4725-a2b8-ad1f777febe5	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a2914e-b676-7e20-a7fd-99ae69c721d3	2026-12-20 02:36:24.565816+00	USER_REGISTERED	41b4625f-2825-4bd9-8fa6-db854d79feb3	41b4625f-2825-4bd9-8fa6-db854d79feb3	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a2914e-b67d-7351-9c09-2201cdd1286b	2026-12-20 02:36:24.571873+00	LOGIN	41b4625f-2825-4bd9-8fa6-db854d79feb3	41b4625f-2825-4bd9-8fa6-db854d79feb3	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a2914e-b6bd-7349-8113-d8e28690e9bd	2026-12-20 02:36:24.637215+00	LIMIT_SET	603880f8-185c-4725-a2b8-ad1f777febe5	603880f8-185c-4725-a2b8-ad1f777febe5	127.0.0.1	Go-http-client/1.1	{"currency":"KWD","own":true,"perPayment":"41.500"}
01a2914e-b6c4-77a1-a5dc-e22dab17ca6d	2026-12-20 02:36:24.6445+00	PREFERENCES_CHANGED	603880f8-185c-4725-a2b8-ad1f777febe5	603880f8-185c-4725-a2b8-ad1f777febe5	127.0.0.1	Go-http-client/1.1	{}
01a2914e-b6d2-7751-8a34-7bb04d3f5547	2026-12-20 02:36:24.655782+00	PASSKEY_ADDED	603880f8-185c-4725-a2b8-ad1f777febe5	603880f8-185c-4725-a2b8-ad1f777febe5	127.0.0.1	Go-http-client/1.1	{"passkeyId":"3a57c71f-c81e-4fb4-bb46-7637f1fad3db"}
01a2914e-b6e6-77fa-af5b-cd78d673111f	2026-12-20 02:36:24.678523+00	API_KEY_CREATED	365ae979-3940-4ca4-91b1-33b53e43d972	\N	127.0.0.1	Go-http-client/1.1	{"keyId":"22917bbb-a31a-4968-85f6-531d4b1ca8f7","permissions":["transactions.read"]}
01a2914e-b6ed-7cfc-ac1a-70d739015667	2026-12-20 02:36:24.685851+00	WEBHOOK_CREATED	365ae979-3940-4ca4-91b1-33b53e43d972	\N	127.0.0.1	Go-http-client/1.1	{"active":true,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:40867","webhookId":"01a2914e-b6ec-729d-8047-42bfd0b1b82a"}
01a2914e-b6f3-7a06-be1b-61c63ff5b4a0	2026-12-20 02:36:24.691657+00	WEBHOOK_UPDATED	365ae979-3940-4ca4-91b1-33b53e43d972	\N	127.0.0.1	Go-http-client/1.1	{"active":false,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:40867","webhookId":"01a2914e-b6ec-729d-8047-42bfd0b1b82a"}
01a2914e-b6ff-7690-9c0e-fe0c1460399a	2026-12-20 02:36:24.69467+00	USER_REGISTERED	813e7f74-f6f6-4970-bcfe-2935506c9e79	813e7f74-f6f6-4970-bcfe-2935506c9e79	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a2914e-b711-78d8-b97c-4ee72f794370	2026-12-20 02:36:24.715726+00	LOGIN	813e7f74-f6f6-4970-bcfe-2935506c9e79	813e7f74-f6f6-4970-bcfe-2935506c9e79	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a2914e-b71b-7e11-aa30-af51a042da92	2026-12-20 02:36:24.731922+00	PUSH_DEVICE_ADDED	813e7f74-f6f6-4970-bcfe-2935506c9e79	813e7f74-f6f6-4970-bcfe-2935506c9e79	127.0.0.1	Go-http-client/1.1	{"deviceId":"5d589ca2-f7bb-491f-be59-a3e0a5c53ee5","kind":"web"}
\.


--
-- Data for Name: challenges; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.challenges (id, user_id, purpose, code_sum, tries, app_version, expires_at, terms) FROM stdin;
9ae26f86-32b4-5ac9-8c37-b53adee37ce0	c49b388d-467c-4dba-b95b-bc48dc72fab0	activation	\\x8189c8c883bc28b18506a3cf5478f65eaaa580642da946fa0c28cab52d02657b	0		2026-12-20 02:51:24.37721+00	{}
796db3e9-6d47-5af8-aec9-10555212f457	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	activation	\\x8a0d771b71a52ebbcb6de9335afe5b8f8cf1e08d98ee4733bb74cce9b7096c32	0		2026-12-20 02:51:24.406849+00	{}
ddef2c4c-c3cc-5234-b651-ccc67da9edd2	603880f8-185c-4725-a2b8-ad1f777febe5	activation	\\xa44e3255cfc99a6c6c6c62be51910dd1d596c939b3c0c093b898c28da2388fac	0		2026-12-20 02:51:24.545697+00	{}
c1c24363-ed36-5679-9a61-79b78e1806a0	41b4625f-2825-4bd9-8fa6-db854d79feb3	activation	\\x54f9abb695aee0e62ed494a784f6b7eb0bc14bc5b4c6a9f0ea64bed5bce6fe29	0		2026-12-20 02:51:24.565816+00	{}
b159e390-b6c2-5a2a-b346-fd18828fa4aa	813e7f74-f6f6-4970-bcfe-2935506c9e79	activation	\\x490ff7053a63c7043c6db1919bfb7eff957bb909153a8938c3b73a99b6ed4abe	0		2026-12-20 02:51:24.69467+00	{}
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
01a2914e-b5bd-7d2c-97e9-6c9fcedccd88	2026-12-20 02:36:24.381869+00	2026-12-20 02:37:24.386395+00	2026-12-20 02:36:24.394828+00	1	f	sent	activation	ada@example.com		\N	1	mail		c49b388d-467c-4dba-b95b-bc48dc72fab0		0
01a2914e-b5d9-7315-a26e-3012520094d2	2026-12-20 02:36:24.409207+00	2026-12-20 02:37:24.436995+00	2026-12-20 02:36:24.446123+00	1	f	sent	activation	bob@example.com		\N	2	mail		9d0eb2bc-65e6-4764-8881-a01571d3f1f4		0
01a2914e-b604-7db1-9671-0cbb38394d56	2026-12-20 02:36:24.452903+00	2026-12-20 02:37:24.460028+00	2026-12-20 02:36:24.469218+00	1	t	sent	transfer-sent	ada@example.com		\N	3	mail		c49b388d-467c-4dba-b95b-bc48dc72fab0		0
01a2914e-b604-7dce-9a0f-c49b383c876b	2026-12-20 02:36:24.452905+00	2026-12-20 02:37:24.460028+00	2026-12-20 02:36:24.469218+00	1	t	sent	transfer-received	bob@example.com		\N	4	mail		9d0eb2bc-65e6-4764-8881-a01571d3f1f4		0
01a2914e-b623-7800-98f4-709f1c02bfd9	2026-12-20 02:36:24.483529+00	2026-12-20 02:37:24.487009+00	2026-12-20 02:36:24.490796+00	1	f	sent	account-frozen	bob@example.com		\N	5	mail		9d0eb2bc-65e6-4764-8881-a01571d3f1f4		0
01a2914e-b63e-733c-a272-f55d8678b20d	2026-12-20 02:36:24.510218+00	2026-12-20 02:37:24.537874+00	2026-12-20 02:36:24.546217+00	1	f	sent	security-alert	ada@example.com		\N	6	mail		c49b388d-467c-4dba-b95b-bc48dc72fab0		0
01a2914e-b663-77db-9cf5-8f535fea873d	2026-12-20 02:36:24.54752+00	2026-12-20 02:37:24.58861+00	2026-12-20 02:36:24.594325+00	1	f	sent	activation	cara@example.com		\N	7	mail		603880f8-185c-4725-a2b8-ad1f777febe5		0
01a2914e-b677-774e-aed4-047c2a7a9a44	2026-12-20 02:36:24.567484+00	2026-12-20 02:37:24.58861+00	2026-12-20 02:36:24.594325+00	1	f	sent	activation	shop@example.com		\N	8	mail		41b4625f-2825-4bd9-8fa6-db854d79feb3		0
01a2914e-b697-7445-bebc-9aff8f3d6a4c	2026-12-20 02:36:24.599285+00	2026-12-20 02:37:24.606515+00	2026-12-20 02:36:24.613724+00	1	t	sent	transfer-sent	cara@example.com		\N	9	mail		603880f8-185c-4725-a2b8-ad1f777febe5		0
01a2914e-b697-7461-b761-5b584b8a4a04	2026-12-20 02:36:24.599288+00	2026-12-20 02:37:24.606515+00	2026-12-20 02:36:24.613724+00	1	t	sent	transfer-received	shop@example.com		\N	10	mail		41b4625f-2825-4bd9-8fa6-db854d79feb3		0
01a2914e-b6d4-7640-aba9-5d86adecb0d2	2026-12-20 02:36:24.660415+00	2026-12-20 02:37:24.661448+00	2026-12-20 02:36:24.665434+00	1	f	sent	security-alert	cara@example.com		\N	17	mail		603880f8-185c-4725-a2b8-ad1f777febe5		0
01a2914e-b701-76d8-a0bd-65d465600900	2026-12-20 02:36:24.705454+00	2026-12-20 02:37:24.711944+00	2026-12-20 02:36:24.71571+00	1	f	sent	activation	u34oszzt3t435@example.com		\N	18	mail		813e7f74-f6f6-4970-bcfe-2935506c9e79		0
01a2914e-b6aa-75c5-97fc-3b63a7dfe3d0	2026-12-20 02:36:24.618384+00	2026-12-20 02:37:24.707263+00	2026-12-20 02:36:24.723971+00	1	t	sent	transfer-sent	shop@example.com		\N	11	mail		41b4625f-2825-4bd9-8fa6-db854d79feb3		0
01a2914e-b6aa-75e4-8f98-56b7511dee5e	2026-12-20 02:36:24.618387+00	2026-12-20 02:37:24.707263+00	2026-12-20 02:36:24.723971+00	1	t	sent	transfer-received	cara@example.com		\N	12	mail		603880f8-185c-4725-a2b8-ad1f777febe5		0
01a2914e-b6b2-7d35-b5a0-20a0f1a2abf8	2026-12-20 02:36:24.626872+00	2026-12-20 02:37:24.707263+00	2026-12-20 02:36:24.723971+00	1	t	sent	transfer-sent	cara@example.com		\N	13	mail		603880f8-185c-4725-a2b8-ad1f777febe5		0
01a2914e-b6b2-7d56-8084-72ae1ebb2f5f	2026-12-20 02:36:24.626874+00	2026-12-20 02:37:24.707263+00	2026-12-20 02:36:24.723971+00	1	t	sent	transfer-received	shop@example.com		\N	14	mail		41b4625f-2825-4bd9-8fa6-db854d79feb3		0
01a2914e-b6b2-7d5e-9e8c-dd5ee7a75ebc	2026-12-20 02:36:24.626876+00	2026-12-20 02:37:24.707263+00	2026-12-20 02:36:24.723971+00	1	t	sent	transfer-sent	cara@example.com		\N	15	mail		603880f8-185c-4725-a2b8-ad1f777febe5		0
01a2914e-b6b2-7d65-a0cf-306e2249847c	2026-12-20 02:36:24.626878+00	2026-12-20 02:37:24.707263+00	2026-12-20 02:36:24.723971+00	1	t	sent	transfer-received	shop@example.com		\N	16	mail		41b4625f-2825-4bd9-8fa6-db854d79feb3		0
\.


--
-- Data for Name: devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.devices (user_id, fingerprint, last_seen_at) FROM stdin;
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 02:36:24.393187+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 02:36:24.393187+00
9d0eb2bc-65e6-4764-8881-a01571d3f1f4	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 02:36:24.414707+00
9d0eb2bc-65e6-4764-8881-a01571d3f1f4	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 02:36:24.414707+00
365ae979-3940-4ca4-91b1-33b53e43d972	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 02:36:24.534161+00
365ae979-3940-4ca4-91b1-33b53e43d972	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 02:36:24.534161+00
603880f8-185c-4725-a2b8-ad1f777febe5	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 02:36:24.5516+00
603880f8-185c-4725-a2b8-ad1f777febe5	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 02:36:24.5516+00
41b4625f-2825-4bd9-8fa6-db854d79feb3	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 02:36:24.571873+00
41b4625f-2825-4bd9-8fa6-db854d79feb3	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 02:36:24.571873+00
813e7f74-f6f6-4970-bcfe-2935506c9e79	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 02:36:24.715726+00
813e7f74-f6f6-4970-bcfe-2935506c9e79	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 02:36:24.715726+00
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (transaction_id, account_id, amount, balance_after) FROM stdin;
01a2914e-b5f0-7314-9e0e-6ddaab9b336e	00000000-0000-0000-0000-000000000000	-100000	\N
01a2914e-b5f0-7314-9e0e-6ddaab9b336e	5fc52794-d682-4e0a-a68b-49d7e5590213	100000	100000
01a2914e-b5fa-72fc-939f-6ddbb1c99b2a	00000000-0000-0000-0000-000000000000	-5000	\N
01a2914e-b5fa-72fc-939f-6ddbb1c99b2a	6524eee8-d1fb-4184-906b-668cd90e4994	5000	5000
01a2914e-b604-7bdc-86c5-6ddc5c471edd	5fc52794-d682-4e0a-a68b-49d7e5590213	-12028	87972
01a2914e-b604-7bdc-86c5-6ddc5c471edd	48ae166e-f1cf-43e3-87c9-9105884ff35f	12028	12028
01a2914e-b683-7bd0-a6d8-6de3ff42e3cd	00000000-0000-0000-0000-000000000000	-100125	\N
01a2914e-b683-7bd0-a6d8-6de3ff42e3cd	a11ed8bd-f6be-48a8-a064-9b0d4549da52	100125	100125
01a2914e-b695-7e78-a73b-6de457a287c0	a11ed8bd-f6be-48a8-a064-9b0d4549da52	-20005	80120
01a2914e-b695-7e78-a73b-6de457a287c0	f444a1a5-4e74-44ff-82c8-92774e6e1370	20005	20005
01a2914e-b6a6-70c8-8d3e-6de585595d1d	f444a1a5-4e74-44ff-82c8-92774e6e1370	-5005	15000
01a2914e-b6a6-70c8-8d3e-6de585595d1d	a11ed8bd-f6be-48a8-a064-9b0d4549da52	5005	85125
01a2914e-b6b2-7840-a9be-6de653d91f47	a11ed8bd-f6be-48a8-a064-9b0d4549da52	-1001	84124
01a2914e-b6b2-7840-a9be-6de653d91f47	f444a1a5-4e74-44ff-82c8-92774e6e1370	1001	16001
01a2914e-b6b2-7844-868b-6de6de39c8e1	a11ed8bd-f6be-48a8-a064-9b0d4549da52	-2002	82122
01a2914e-b6b2-7844-868b-6de6de39c8e1	f444a1a5-4e74-44ff-82c8-92774e6e1370	2002	18003
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.facts (name, value) FROM stdin;
currency	EUR
bank	GDJY5ERAEB
\.


--
-- Data for Name: goose_db_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-20 02:36:23.0826
2	1	t	2026-12-20 02:36:23.095868
3	2	t	2026-12-20 02:36:23.163769
4	3	t	2026-12-20 02:36:23.167611
5	4	t	2026-12-20 02:36:23.183626
6	5	t	2026-12-20 02:36:23.203418
7	6	t	2026-12-20 02:36:23.209131
8	7	t	2026-12-20 02:36:23.213281
9	8	t	2026-12-20 02:36:23.215446
10	9	t	2026-12-20 02:36:23.216217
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
01a2914e-b68c-7d55-a675-70af39d2c546	603880f8-185c-4725-a2b8-ad1f777febe5	a11ed8bd-f6be-48a8-a064-9b0d4549da52	41b4625f-2825-4bd9-8fa6-db854d79feb3	f444a1a5-4e74-44ff-82c8-92774e6e1370	603880f8-185c-4725-a2b8-ad1f777febe5	30000	20005	2026-12-27 02:36:24.588853+00	2026-12-20 02:36:24.588853+00	f	f	CAPTURED	KWD		order-7	{"basket":"b-7"}	f
01a2914e-b6b8-7ad8-a6aa-69a5b1459bec	603880f8-185c-4725-a2b8-ad1f777febe5	a11ed8bd-f6be-48a8-a064-9b0d4549da52	41b4625f-2825-4bd9-8fa6-db854d79feb3	f444a1a5-4e74-44ff-82c8-92774e6e1370	603880f8-185c-4725-a2b8-ad1f777febe5	40000	0	2026-12-27 02:36:24.632643+00	2026-12-20 02:36:24.632643+00	f	t	PENDING	KWD		order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.idempotency_keys (id, result_id, request_sum, answer) FROM stdin;
af2a4641-fd8a-093b-8f92-c77ad9591ffd	01a2914e-b604-7bdc-86c5-6ddc5c471edd	46db6623-59a0-2bec-17fd-c5cb4541c2c0	\N
2057b430-7d8b-dbc9-d4a9-39a9d528e735	01a2914e-b6b2-7859-83d9-0d71889b562b	06908bda-c813-6ec1-8f36-0e58d97e3f17	{"batch":true}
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
603880f8-185c-4725-a2b8-ad1f777febe5	f	t	KWD	41500	\N	\N
\.


--
-- Data for Name: names; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.names (user_id, version, name, created_at) FROM stdin;
365ae979-3940-4ca4-91b1-33b53e43d972	1	Administrator	2026-12-20 02:36:23.385289+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	1	Ada Nguyễn	2026-12-20 02:36:24.37721+00
9d0eb2bc-65e6-4764-8881-a01571d3f1f4	1	Bob Şahin	2026-12-20 02:36:24.406849+00
603880f8-185c-4725-a2b8-ad1f777febe5	1	Customer uneewvgozqz4i	2026-12-20 02:36:24.545697+00
41b4625f-2825-4bd9-8fa6-db854d79feb3	1	Customer utijm4duxy2uv	2026-12-20 02:36:24.565816+00
813e7f74-f6f6-4970-bcfe-2935506c9e79	1	Customer upyoepkydnmgn	2026-12-20 02:36:24.69467+00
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
c49b388d-467c-4dba-b95b-bc48dc72fab0	1	2026-12-20 02:36:24.432197+00	\N	\N	\\x4573149e0e6ddaab9b336e5fc52794d6824e0aa68b49d7e559021307313030302e303007313030302e303003455552
c49b388d-467c-4dba-b95b-bc48dc72fab0	2	2026-12-20 02:36:24.442191+00	\N	\N	\\x4572fc939f6ddbb1c99b2a6524eee8d1fb4184906b668cd90e49940535302e30300535302e303003455552000f496e697469616c2062616c616e6365
c49b388d-467c-4dba-b95b-bc48dc72fab0	3	2026-12-20 02:36:24.452759+00	\N	\N	\\x407bdc86c56ddc5c471edd5fc52794d6824e0aa68b49d7e5590213063132302e3238063837392e3732034555520a426f6220c59e6168696e0b5469e1bb816e206e68c3a0
9d0eb2bc-65e6-4764-8881-a01571d3f1f4	1	2026-12-20 02:36:24.452759+00	\N	\N	\\x447bdc86c56ddc5c471edd48ae166ef1cf43e387c99105884ff35f063132302e3238063132302e3238034555520c416461204e677579e1bb856e0b5469e1bb816e206e68c3a0
9d0eb2bc-65e6-4764-8881-a01571d3f1f4	2	2026-12-20 02:36:24.481142+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T02:36:24.481142Z","seq":2,"notificationId":"9d0eb2bc-65e6-8764-8881-000000000002","status":"FROZEN","reason":"Admin action"}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	1	2026-12-20 02:36:24.481142+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T02:36:24.481142Z","seq":1,"notificationId":"ffffffff-ffff-8fff-bfff-000000000001","userId":"9d0eb2bc-65e6-4764-8881-a01571d3f1f4","status":"FROZEN","reason":"Admin action"}	\N
c49b388d-467c-4dba-b95b-bc48dc72fab0	4	2026-12-20 02:36:24.506171+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T02:36:24.506171Z","seq":4,"notificationId":"c49b388d-467c-8dba-b95b-000000000004","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	2	2026-12-20 02:36:24.506171+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T02:36:24.506171Z","seq":2,"notificationId":"ffffffff-ffff-8fff-bfff-000000000002","userId":"c49b388d-467c-4dba-b95b-bc48dc72fab0","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
603880f8-185c-4725-a2b8-ad1f777febe5	1	2026-12-20 02:36:24.579756+00	\N	\N	\\x457bd0a6d86de3ff42e3cda11ed8bdf6be48a8a0649b0d4549da52073130302e313235073130302e313235034b5744000f496e697469616c2062616c616e6365
603880f8-185c-4725-a2b8-ad1f777febe5	2	2026-12-20 02:36:24.588853+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T02:36:24.588853Z","seq":2,"notificationId":"603880f8-185c-8725-a2b8-000000000002","holdId":"01a2914e-b68c-7d55-a675-70af39d2c546","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"a11ed8bd-f6be-48a8-a064-9b0d4549da52","availableBalance":70.125,"direction":"OUT","counterpartyName":"Customer utijm4duxy2uv","description":""}	\N
41b4625f-2825-4bd9-8fa6-db854d79feb3	1	2026-12-20 02:36:24.588853+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T02:36:24.588853Z","seq":1,"notificationId":"41b4625f-2825-8bd9-8fa6-000000000001","holdId":"01a2914e-b68c-7d55-a675-70af39d2c546","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"f444a1a5-4e74-44ff-82c8-92774e6e1370","availableBalance":0.000,"direction":"IN","counterpartyName":"Customer uneewvgozqz4i","description":""}	\N
603880f8-185c-4725-a2b8-ad1f777febe5	3	2026-12-20 02:36:24.597926+00	\N	\N	\\x487e78a73b6de457a287c0a11ed8bdf6be48a8a0649b0d4549da5201a2914eb68c7d55a67570af39d2c5460632302e3030350638302e313230034b574416437573746f6d6572207574696a6d34647578793275760000076f726465722d37
41b4625f-2825-4bd9-8fa6-db854d79feb3	2	2026-12-20 02:36:24.597926+00	\N	\N	\\x4c7e78a73b6de457a287c0f444a1a54e7444ff82c892774e6e137001a2914eb68c7d55a67570af39d2c5460632302e3030350632302e303035034b574416437573746f6d657220756e65657776676f7a717a34690000076f726465722d37
603880f8-185c-4725-a2b8-ad1f777febe5	4	2026-12-20 02:36:24.597926+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T02:36:24.597926Z","seq":4,"notificationId":"603880f8-185c-8725-a2b8-000000000004","holdId":"01a2914e-b68c-7d55-a675-70af39d2c546","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"a11ed8bd-f6be-48a8-a064-9b0d4549da52","availableBalance":80.120,"direction":"OUT","counterpartyName":"Customer utijm4duxy2uv","description":""}	\N
41b4625f-2825-4bd9-8fa6-db854d79feb3	3	2026-12-20 02:36:24.597926+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T02:36:24.597926Z","seq":3,"notificationId":"41b4625f-2825-8bd9-8fa6-000000000003","holdId":"01a2914e-b68c-7d55-a675-70af39d2c546","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"f444a1a5-4e74-44ff-82c8-92774e6e1370","availableBalance":20.005,"direction":"IN","counterpartyName":"Customer uneewvgozqz4i","description":""}	\N
41b4625f-2825-4bd9-8fa6-db854d79feb3	4	2026-12-20 02:36:24.61405+00	\N	\N	\\x6070c88d3e6de585595d1df444a1a54e7444ff82c892774e6e137001a2914eb6957e78a73b6de457a287c005352e3030350631352e303030034b574416437573746f6d657220756e65657776676f7a717a3469
603880f8-185c-4725-a2b8-ad1f777febe5	5	2026-12-20 02:36:24.61405+00	\N	\N	\\x6470c88d3e6de585595d1da11ed8bdf6be48a8a0649b0d4549da5201a2914eb6957e78a73b6de457a287c005352e3030350638352e313235034b574416437573746f6d6572207574696a6d3464757879327576
603880f8-185c-4725-a2b8-ad1f777febe5	6	2026-12-20 02:36:24.626528+00	\N	\N	\\x507840a9be6de653d91f47a11ed8bdf6be48a8a0649b0d4549da5201a2914eb6b2785983d90d71889b562b05312e3030310638342e313234034b574416437573746f6d6572207574696a6d34647578793275760000076f726465722d37
41b4625f-2825-4bd9-8fa6-db854d79feb3	5	2026-12-20 02:36:24.626528+00	\N	\N	\\x547840a9be6de653d91f47f444a1a54e7444ff82c892774e6e137001a2914eb6b2785983d90d71889b562b05312e3030310631362e303031034b574416437573746f6d657220756e65657776676f7a717a34690000076f726465722d37
603880f8-185c-4725-a2b8-ad1f777febe5	7	2026-12-20 02:36:24.626529+00	\N	\N	\\x507844868b6de6de39c8e1a11ed8bdf6be48a8a0649b0d4549da5201a2914eb6b2785983d90d71889b562b05322e3030320638322e313232034b574416437573746f6d6572207574696a6d34647578793275760000076f726465722d37
41b4625f-2825-4bd9-8fa6-db854d79feb3	6	2026-12-20 02:36:24.626529+00	\N	\N	\\x547844868b6de6de39c8e1f444a1a54e7444ff82c892774e6e137001a2914eb6b2785983d90d71889b562b05322e3030320631382e303033034b574416437573746f6d657220756e65657776676f7a717a34690000076f726465722d37
603880f8-185c-4725-a2b8-ad1f777febe5	8	2026-12-20 02:36:24.632643+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T02:36:24.632643Z","seq":8,"notificationId":"603880f8-185c-8725-a2b8-000000000008","holdId":"01a2914e-b6b8-7ad8-a6aa-69a5b1459bec","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"a11ed8bd-f6be-48a8-a064-9b0d4549da52","availableBalance":42.122,"direction":"OUT","counterpartyName":"Customer utijm4duxy2uv","description":""}	\N
41b4625f-2825-4bd9-8fa6-db854d79feb3	7	2026-12-20 02:36:24.632643+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T02:36:24.632643Z","seq":7,"notificationId":"41b4625f-2825-8bd9-8fa6-000000000007","holdId":"01a2914e-b6b8-7ad8-a6aa-69a5b1459bec","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"f444a1a5-4e74-44ff-82c8-92774e6e1370","availableBalance":18.003,"direction":"IN","counterpartyName":"Customer uneewvgozqz4i","description":""}	\N
603880f8-185c-4725-a2b8-ad1f777febe5	9	2026-12-20 02:36:24.655782+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T02:36:24.655782Z","seq":9,"notificationId":"603880f8-185c-8725-a2b8-000000000009","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	3	2026-12-20 02:36:24.655782+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T02:36:24.655782Z","seq":3,"notificationId":"ffffffff-ffff-8fff-bfff-000000000003","userId":"603880f8-185c-4725-a2b8-ad1f777febe5","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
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
3a57c71f-c81e-4fb4-bb46-7637f1fad3db	603880f8-185c-4725-a2b8-ad1f777febe5	Passkey	\\x50553244365335495252435758324f4e5241584d4354544b5659	{"id":"UFUyRDZTNUlSUkNXWDJPTlJBWE1DVFRLVlk=","publicKey":"pQECAyYgASFYIBQGIQm8nJRHCYntQnMSfJwaYHy1tRrvBIIpAAVdGaLWIlggq88Y8OPMsPSAXlt7i6W83LRdqnIeev3FsT87dveCHuY=","attestationType":"none","attestationFormat":"none","flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA=="},"attestation":{}}	f	2026-12-20 02:36:24.655782+00	\N
\.


--
-- Data for Name: push_devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_devices (id, user_id, session_id, kind, name, service, fingerprint, sealed, created_at) FROM stdin;
5d589ca2-f7bb-491f-be59-a3e0a5c53ee5	813e7f74-f6f6-4970-bcfe-2935506c9e79	0d8231f6-0ead-4d22-8621-076f3f8f60ea	web		127.0.0.1:40867	\\xd52bc4511c999e229261d765b20df1223f7945b070a75df98c73851bf86d8f24	\\x843f7d7697d0d3c4b9bff63616a03b5fa940f87bfb6ea8e2fb2779f74a8d946db8116572b46c16ab7b193772b962f00f50ad1fda26f2a198b93b782e547370709a6b70b96fcf83fe41fa0ad0a9ef3c73e7be9b0b97d496075fd8ffe56c40854c38fbf78fc5df9703fe06b3dca9e07b4e1616c830b2778333b84051291985cec4d90b008443ddeb65491026345a87bb236aa047013d1ce85c9ab3f035435a5b3cea60de0844c44faddf1b0cd898d5adc8e1b869bd59bcaad81649857272cceddf4152ac75a59f85887722c77007f65fab700489e8bb9fca3426bae1	2026-12-20 02:36:24.729719+00
\.


--
-- Data for Name: push_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_keys (id, sealed) FROM stdin;
00000000-0000-0000-0000-000000000000	\\x9b8247d8b5a7f00b20c76b68770a17f2817913f8a9c1117d7923c66a82dd57a8ce444fd7b435c463e89f3aa33d65f17031ec973772d5118b2ac928a9
\.


--
-- Data for Name: recovery_codes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.recovery_codes (user_id, code_sum, created_at) FROM stdin;
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\x176c979e09bcc879f5adfdf1390b5f0b01dd7beb69372c1ae76030012da6070e	2026-12-20 02:36:24.507669+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\xf10ea101a2caaa93e064ebb73ee934887651239a5690ab49e4af3f8b0c0a01f6	2026-12-20 02:36:24.508411+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\x929bf36ef92dd312b1e7d53f3ad3f809ba308e957154eba0c02dd5651537c5d9	2026-12-20 02:36:24.508536+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\x585acea2a874dfd88515802f42cde43e9c94d4373fc3b15f536580fe1a787392	2026-12-20 02:36:24.508591+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\x5a26041b08c518087f75f898976bb2553572606ebac05791a83dc232c974d86a	2026-12-20 02:36:24.508662+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\x13f490fd07c47062b796edd44ae42ebfe8260ebb76772fc5cf6a5fa37838d1fc	2026-12-20 02:36:24.50872+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\xf57fff19f02488223faa11368b7a7f560fbfe44505229208dc93dba7801a77d4	2026-12-20 02:36:24.508795+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\xe3f0915126d1c3337c3f607bcb43e9183864890f0cdd1bc58eea5588ce313012	2026-12-20 02:36:24.508933+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\x57e08fc568c5246fde290756232965952bb811bc7f1bb7bec51acff0bb7397d2	2026-12-20 02:36:24.508995+00
c49b388d-467c-4dba-b95b-bc48dc72fab0	\\x0138336be231b69b2de48bd101528386268e205c7053160712ae2d462a564a1b	2026-12-20 02:36:24.509066+00
\.


--
-- Data for Name: roles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.roles (name, permissions, created_at) FROM stdin;
ANALYST	reports.read	2026-12-20 02:36:24.468016+00
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, user_id, ip, user_agent, created_at, last_seen_at, expires_at, generation, rotations, ended_seq) FROM stdin;
3c3a31d7-47a3-4fab-b4c0-0b60f852962f	365ae979-3940-4ca4-91b1-33b53e43d972	127.0.0.1	Go-http-client/1.1	2026-12-20 02:36:24.280417+00	2026-12-20 02:36:24.280417+00	2141-01-17 18:36:24.280417+00	0	null	\N
477dbcf2-0d10-4cc1-b422-800edb318785	c49b388d-467c-4dba-b95b-bc48dc72fab0	127.0.0.1	Go-http-client/1.1	2026-12-20 02:36:24.393187+00	2026-12-20 02:36:24.393187+00	2141-01-17 18:36:24.393187+00	0	null	\N
fa8c8b33-5b1a-4122-bbce-718bd6104dc3	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	127.0.0.1	Go-http-client/1.1	2026-12-20 02:36:24.414707+00	2026-12-20 02:36:24.414707+00	2141-01-17 18:36:24.414707+00	0	null	\N
a698b798-3b71-4265-bbff-b0a4c1197420	365ae979-3940-4ca4-91b1-33b53e43d972	127.0.0.1	Go-http-client/1.1	2026-12-20 02:36:24.534161+00	2026-12-20 02:36:24.534161+00	2141-01-17 18:36:24.534161+00	0	null	\N
e57f1757-299f-4281-9839-55ff67b03a3a	603880f8-185c-4725-a2b8-ad1f777febe5	127.0.0.1	Go-http-client/1.1	2026-12-20 02:36:24.5516+00	2026-12-20 02:36:24.5516+00	2141-01-17 18:36:24.5516+00	0	null	\N
e8397af1-ee29-4e55-9a6d-90b16170265c	41b4625f-2825-4bd9-8fa6-db854d79feb3	127.0.0.1	Go-http-client/1.1	2026-12-20 02:36:24.571873+00	2026-12-20 02:36:24.571873+00	2141-01-17 18:36:24.571873+00	0	null	\N
0d8231f6-0ead-4d22-8621-076f3f8f60ea	813e7f74-f6f6-4970-bcfe-2935506c9e79	127.0.0.1	Go-http-client/1.1	2026-12-20 02:36:24.715726+00	2026-12-20 02:36:24.715726+00	2141-01-17 18:36:24.715726+00	0	null	\N
\.


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.signing_keys (id, sealed, created_at) FROM stdin;
03666de6-b575-46d2-be2b-df4a9c2d8c37	\\x7d9e8af2a52cbcf27feaa018b4fb173519827f82762a6f2fcc0780968826f743a7f2b4233f100b2a6b7dc768953c96251a4997b1205a2253f6dabf62226c2bf2a9a2b161bc2ecb2a85ddf5710866372a74b947d0a9b8a5da8c3042a865d8e3132870d4063cc15c63b3b3b07cbaf44d9a8c2c18ab3513de622095305d26580ec614ddddd3f506e3d3b5beed1742c2376c169af455ddd4a0f40aae1d5af6d2bcc588485d910dead49346d0be0763d1f5d29ec3927e1c7d42e78c4102ed3e5ebd05c7de6add9b17fbd20463d17ab785154141c98b6ffe1d446c79fbc31c34dffb01e8c311df5b9fa556b4adffac433cae9f7b95b84db5c2f6520ddd0de30bd47fa154a051af491b6ce777f39636b41d76708565c14114aa58b150b08c435146ecd3d780d1cc8fa478a8b376fe9b1964fbfdde27137951c960bc1b8591348842d9d1eec02307cba91f6410ebfd5aecb9bc952a0836a4d3aa4d76b0efee6851e36e243a8501863c4da228334e00dde69dcf5fe8caa54c4611becfbd884a5ed5966ff841552d119378c2b24a2afc90bac1200c568b495586adb1365b1d7523004354091b8103ffa1c92cb7b726f78f50dd0bce92578ea76a514d050eeedabc8cf05f7d7b349ae953a4e7279f465d5439e4cca977c4d95b217f4b74a03ea1f50f969793a0e6352d90badc897dac9eb9e2f66364a8e05d9d13e4434a8d86b7991c8669261a15b58dcc23c889ca6b7c889dbec995c2b6dabcd2a8b8e926c99bb86d7208e0b2e635126f697a6ab6bd27e328817c2e5f3e70d49ef308f74b8669fc1c203c533a1ef8b412b60a302704e012c5fce2658f4bde42ab4afb126daf97ccf87db54fa662bfa77ca2b09005a12a95762801d1d01a6a26bd24dcfd9a6e708d4b5779cefb710b1d6c893f78492178ffe13d5e854c9a487423b1159ef8769dc7207b4f287fce593ecf057b0de7c31218789a3f59db15023e7da76f7d5c84bffc370413df05f7433f77cda4374149643421dd16ebd88feedafb6d30d3816b531a33814a62e41c85809b5bb75eeb7bd4ed94b292b45d6955c3cd57341cf08b375ea134b4e045fd321ea5f2b130705107211d18cb68662e4e5172a0acf8e9c5ca66b2a59f289d6e0f7419d409b92d46cce1f181b7b26d13e11afe740ddc027cdf7d958febe6d80e5021550f708321786f22bf5112ba8bb72663126d29cd5d7f9161907df8916f93c38c32ac418b1f909b5e1cab27d94ee0aa1f71be13471b6569d37cc92fd69d1c2ea7b27b989913c9123fbe80530c6df460736d3cad1d3a1fb7782b509a45c3c711fc13f4cbb1675320f09b1d9fb68d4ff273856c9385d3d01a01a7680160e6a39b283f01b25c8b9fb2f4ef9a60f4c61b753487cd00ac0d1d105f0215704717242b413332266a1742fdef325f96a30b97129c5fccd5f82e15015a66b8c76b0d47950134b6f79dc46777a604d49ca9d1c49375e3c1d00a5ba0980d9044988ea363eefb51979fe21e8acb173fb23d7a0b263385524429d6237d4d6a7230dba23da0018df8101abc135fcf265c954b081415caed501c6027b7fd8042e4e6f69e1a03106d7da12bab17620ee18ab9ffa982c14ca3c710515223ab812d69460d8a25899130c5a74a5deb78efd4d38ef99782394633899c2005b8651b21e453fd3213c9df1daa3fa81823ed71a8c7cf5c8fb3cd712d8dc70a6ed6e4cc7a76fe7b0b0a00	2026-12-20 02:36:23.288182+00
\.


--
-- Data for Name: streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.streams (id, seq, access, pruned, read_seq, clock, history, preferences, has_devices, mailed_payments, mailed_alerts, mail_window) FROM stdin;
ffffffff-fffe-8fff-bfff-ffffffffffff	0	0	0	0	0	0		f	0	0	0
365ae979-3940-4ca4-91b1-33b53e43d972	0	0	0	0	0	0		f	0	0	0
9d0eb2bc-65e6-4764-8881-a01571d3f1f4	2	1	0	0	1797734184452759	1		f	1	0	1797820584
c49b388d-467c-4dba-b95b-bc48dc72fab0	4	0	0	0	1797734184462000	4		f	1	1	1797820584
41b4625f-2825-4bd9-8fa6-db854d79feb3	7	0	0	0	1797734184626529	4		f	4	0	1797820584
603880f8-185c-4725-a2b8-ad1f777febe5	9	0	0	0	1797734184626529	5	{"moneyIn":{"email":true,"push":true},"moneyOut":{"email":true,"push":true},"balanceAlerts":{"email":true,"push":true},"announcements":{"email":false,"push":true},"hideAmounts":true,"tz":"Asia/Kuwait"}	f	4	1	1797820584
ffffffff-ffff-8fff-bfff-ffffffffffff	3	0	0	0	0	0		f	0	0	0
22917bbb-a31a-4968-85f6-531d4b1ca8f7	0	0	0	0	0	0		f	0	0	0
813e7f74-f6f6-4970-bcfe-2935506c9e79	0	0	0	0	0	0		t	0	0	0
\.


--
-- Data for Name: throttles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.throttles (id, hits, expires_at) FROM stdin;
\\xba2a4c37be71f8361d8a81631fec5f921801290f99054911f1180b7009119e2d	1	2026-12-20 02:51:24.37721+00
\\xc27bf1e1abcf5797e9ce6e04bd02e207cf3b2ffb58d97aa37290b183b0568ea9	1	2026-12-20 02:51:24.406849+00
\\xa09a969742aeed20682b83b03c4b603872fcb2bd0cab283da8a0a9a7be5fb558	1	2026-12-20 02:51:24.545697+00
\\x9f3cebf5d812477d5b3cd60dc5952a27d9d7f93fcdc443c1ab83727b64755b9f	1	2026-12-20 02:51:24.565816+00
\\xd6734828de76032ce0d86dcd350c96db12304de606222a33329d172e8e91c2e3	1	2026-12-20 02:51:24.69467+00
\.


--
-- Data for Name: transaction_details; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_details (transaction_id, hold_id, batch_id, refund_of, refund_total, author_id, by_staff, reference, metadata, confirmed) FROM stdin;
01a2914e-b695-7e78-a73b-6de457a287c0	01a2914e-b68c-7d55-a675-70af39d2c546	\N	\N	0	603880f8-185c-4725-a2b8-ad1f777febe5	f	order-7	{"basket":"b-7"}	f
01a2914e-b6a6-70c8-8d3e-6de585595d1d	\N	\N	01a2914e-b695-7e78-a73b-6de457a287c0	5005	41b4625f-2825-4bd9-8fa6-db854d79feb3	f			f
01a2914e-b6b2-7840-a9be-6de653d91f47	\N	01a2914e-b6b2-7859-83d9-0d71889b562b	\N	0	603880f8-185c-4725-a2b8-ad1f777febe5	f	order-7	{"basket":"b-7"}	f
01a2914e-b6b2-7844-868b-6de6de39c8e1	\N	01a2914e-b6b2-7859-83d9-0d71889b562b	\N	0	603880f8-185c-4725-a2b8-ad1f777febe5	f	order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: transaction_tags; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_tags (tag, transaction_id) FROM stdin;
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a2914e-b695-7e78-a73b-6de457a287c0
a710409a-29ee-f166-1daa-973d8c0b0b39	01a2914e-b695-7e78-a73b-6de457a287c0
d48b3600-59d5-4259-4e21-741a72fb3e3d	01a2914e-b695-7e78-a73b-6de457a287c0
88e93296-d481-358c-25fc-687cf3cf6806	01a2914e-b695-7e78-a73b-6de457a287c0
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a2914e-b695-7e78-a73b-6de457a287c0
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a2914e-b6b2-7840-a9be-6de653d91f47
a710409a-29ee-f166-1daa-973d8c0b0b39	01a2914e-b6b2-7840-a9be-6de653d91f47
d48b3600-59d5-4259-4e21-741a72fb3e3d	01a2914e-b6b2-7840-a9be-6de653d91f47
88e93296-d481-358c-25fc-687cf3cf6806	01a2914e-b6b2-7840-a9be-6de653d91f47
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a2914e-b6b2-7840-a9be-6de653d91f47
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a2914e-b6b2-7844-868b-6de6de39c8e1
a710409a-29ee-f166-1daa-973d8c0b0b39	01a2914e-b6b2-7844-868b-6de6de39c8e1
d48b3600-59d5-4259-4e21-741a72fb3e3d	01a2914e-b6b2-7844-868b-6de6de39c8e1
88e93296-d481-358c-25fc-687cf3cf6806	01a2914e-b6b2-7844-868b-6de6de39c8e1
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a2914e-b6b2-7844-868b-6de6de39c8e1
\.


--
-- Data for Name: transactions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transactions (id, user_id, payee_id, from_account_id, to_account_id, amount, from_name_version, to_name_version, type, failure_code, description) FROM stdin;
01a2914e-b5f0-7314-9e0e-6ddaab9b336e	c49b388d-467c-4dba-b95b-bc48dc72fab0	\N	\N	5fc52794-d682-4e0a-a68b-49d7e5590213	100000	0	1	DEPOSIT		
01a2914e-b5fa-72fc-939f-6ddbb1c99b2a	c49b388d-467c-4dba-b95b-bc48dc72fab0	\N	\N	6524eee8-d1fb-4184-906b-668cd90e4994	5000	0	1	DEPOSIT		Initial balance
01a2914e-b604-7bdc-86c5-6ddc5c471edd	c49b388d-467c-4dba-b95b-bc48dc72fab0	9d0eb2bc-65e6-4764-8881-a01571d3f1f4	5fc52794-d682-4e0a-a68b-49d7e5590213	48ae166e-f1cf-43e3-87c9-9105884ff35f	12028	1	1	TRANSFER		Tiền nhà
01a2914e-b60e-7000-8d9b-6ddc3cd9bae9	c49b388d-467c-4dba-b95b-bc48dc72fab0	\N	5fc52794-d682-4e0a-a68b-49d7e5590213	\N	500000	1	0	WITHDRAW	INSUFFICIENT_BALANCE	
01a2914e-b683-7bd0-a6d8-6de3ff42e3cd	603880f8-185c-4725-a2b8-ad1f777febe5	\N	\N	a11ed8bd-f6be-48a8-a064-9b0d4549da52	100125	0	1	DEPOSIT		Initial balance
01a2914e-b695-7e78-a73b-6de457a287c0	603880f8-185c-4725-a2b8-ad1f777febe5	41b4625f-2825-4bd9-8fa6-db854d79feb3	a11ed8bd-f6be-48a8-a064-9b0d4549da52	f444a1a5-4e74-44ff-82c8-92774e6e1370	20005	1	1	TRANSFER		
01a2914e-b6a6-70c8-8d3e-6de585595d1d	41b4625f-2825-4bd9-8fa6-db854d79feb3	603880f8-185c-4725-a2b8-ad1f777febe5	f444a1a5-4e74-44ff-82c8-92774e6e1370	a11ed8bd-f6be-48a8-a064-9b0d4549da52	5005	1	1	TRANSFER		
01a2914e-b6b2-7840-a9be-6de653d91f47	603880f8-185c-4725-a2b8-ad1f777febe5	41b4625f-2825-4bd9-8fa6-db854d79feb3	a11ed8bd-f6be-48a8-a064-9b0d4549da52	f444a1a5-4e74-44ff-82c8-92774e6e1370	1001	1	1	TRANSFER		
01a2914e-b6b2-7844-868b-6de6de39c8e1	603880f8-185c-4725-a2b8-ad1f777febe5	41b4625f-2825-4bd9-8fa6-db854d79feb3	a11ed8bd-f6be-48a8-a064-9b0d4549da52	f444a1a5-4e74-44ff-82c8-92774e6e1370	2002	1	1	TRANSFER		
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
9d0eb2bc-65e6-4764-8881-a01571d3f1f4	bob@example.com			Bob Şahin			Bob Şahin	bob sahin	bob@example.com bob sahin	1	ANALYST,USER	{}		$2a$04$x5Ka/LEzUE4zCtOPlt1BgOgtoJqhoPOnUxsbJyuGmPzwkgY59/z6K	f	t	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 02:36:24.414707+00	2026-12-20 02:36:24.406849+00	2026-12-20 02:36:24.481142+00	
c49b388d-467c-4dba-b95b-bc48dc72fab0	ada@example.com			Ada Nguyễn			Ada Nguyễn	ada nguyen	ada@example.com ada nguyen	1	USER	{}		$2a$04$YesRD7ga2dWtEU9mWPeHcOYY6N9LlB8KfApxdX1G8XULkx8r2Q2Ba	f	f	f	f	t	f	f	totp	\\x584f7c8b65f275e59e5c43e2ed208ea461932f2ea79f97bb278ed98c1cee5495b5b684804318465e8e914f62149b342f6c93faf934320e216f4faed0	\N	59924472	\N	\N		2026-12-20 02:36:24.393187+00	2026-12-20 02:36:24.37721+00	2026-12-20 02:36:24.506171+00	
41b4625f-2825-4bd9-8fa6-db854d79feb3	shop@example.com			Customer utijm4duxy2uv			Customer utijm4duxy2uv	customer utijm4duxy2uv	shop@example.com customer utijm4duxy2uv	1	USER	{}		$2a$04$l.u.74bT72Uw4xVg83riD.wRUSW.HwBowXVz8COe4YaYqiib8AZEi	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 02:36:24.571873+00	2026-12-20 02:36:24.565816+00	2026-12-20 02:36:24.565816+00	
603880f8-185c-4725-a2b8-ad1f777febe5	cara@example.com			Customer uneewvgozqz4i			Customer uneewvgozqz4i	customer uneewvgozqz4i	cara@example.com customer uneewvgozqz4i	1	USER	{}		$2a$04$qM5sg1RZrfe70Tsu1M.geOeoxYCj0FFoQ8i1MtEr85cGTNEZWKN92	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 02:36:24.5516+00	2026-12-20 02:36:24.545697+00	2026-12-20 02:36:24.649635+00	
365ae979-3940-4ca4-91b1-33b53e43d972	admin@example.com			Administrator			Administrator	administrator	admin@example.com administrator	1	ADMIN	{}		$2a$04$UOU37q.qLgFopftUYZxL7eTXi1wADWZbYoHAWc5pzYbp2peV88Y4O	f	f	f	t	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 02:36:24.534161+00	2026-12-20 02:36:23.385289+00	2026-12-20 02:36:24.665911+00	
813e7f74-f6f6-4970-bcfe-2935506c9e79	u34oszzt3t435@example.com			Customer upyoepkydnmgn			Customer upyoepkydnmgn	customer upyoepkydnmgn	u34oszzt3t435@example.com customer upyoepkydnmgn	1	USER	{}		$2a$04$2Mau1LqWZp98Ia0awsme6.hd6gbj3/bhjd.iG0qBWFw8au1GOq9Uu	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 02:36:24.715726+00	2026-12-20 02:36:24.69467+00	2026-12-20 02:36:24.69467+00	
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, url, events, description, active, off_reason, failing_since, sealed, created_at) FROM stdin;
01a2914e-b6ec-729d-8047-42bfd0b1b82a	http://127.0.0.1:40867	transaction.created,hold.updated,balance.alert,account.status,security.alert,user.registered,user.invite.created,user.invite.accepted		f		\N	\\x22c8c1e8930d83b4bcd67b78412af871f92deae6ac746c8f96e91c95e939468547386c0942c10bb1dde8570a6e7f0c55456c5ba3349baee232deaf324fc860af380ace88edf4e27164ea26db52109eae2edfe52e	2026-12-20 02:36:24.684172+00
\.


--
-- Name: delivery_positions; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.delivery_positions', 18, true);


--
-- Name: goose_db_version_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.goose_db_version_id_seq', 10, true);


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


