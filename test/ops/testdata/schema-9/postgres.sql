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
    answer text DEFAULT ''::text NOT NULL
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
c7970045-cf29-40c4-a9df-6a154c2dd214	eb6fc790-c6f1-4b19-9770-829144183dc4	MB902909355883	Main account	0	t	f	f	2026-12-20 00:19:53.108496+00		0	0	\N	\N
92832aaf-1a87-494d-bae0-c0de41213992	10808818-d3cc-4b8f-9260-4900f1824615	MB652186635135	Savings	5000	f	f	f	2026-12-20 00:19:54.942891+00		0	0	\N	\N
378a2dca-ee0e-4b6e-b4df-2b849883a7ea	10808818-d3cc-4b8f-9260-4900f1824615	MB143531850095	Main account	87972	t	f	f	2026-12-20 00:19:54.646394+00		0	0	\N	\N
e2d12639-ee69-421a-b1ab-e0be71406219	062fea33-31ec-4be5-b4ee-e6458dbb8564	MB179995909477	Main account	12028	t	f	f	2026-12-20 00:19:54.85803+00		0	0	\N	\N
2bc413cb-4565-4a78-b6ba-47e0ff4263de	0d63d8cc-964f-4650-a590-6af8d3d9b816	MB208616746254	Main account	0	t	f	f	2026-12-20 00:19:55.207935+00		0	0	\N	\N
87447b62-c4c2-400e-ae0f-252512f9dc10	3bab3228-8b16-44de-a510-7f64eb3f0c68	MB716535560478	Main account	0	t	f	f	2026-12-20 00:19:55.232624+00		0	0	\N	\N
ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	3bab3228-8b16-44de-a510-7f64eb3f0c68	MB135851370470	Account	18003	f	f	f	2026-12-20 00:19:55.27297+00	KWD	0	0	\N	\N
32ea8122-a7b1-4976-bddd-2467b29f7852	0d63d8cc-964f-4650-a590-6af8d3d9b816	MB712576536421	Account	82122	f	f	f	2026-12-20 00:19:55.253883+00	KWD	40000	1	10125	\N
7f119227-0b8f-4446-918e-afea24d459fd	4ec01af8-34d7-47ab-81fd-691d9a435061	MB687057124779	Main account	0	t	f	f	2026-12-20 00:19:55.611156+00		0	0	\N	\N
\.


--
-- Data for Name: activity; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.activity (quarter, shard, attempts, failures, amount_high, amount_low, cash_high, cash_low, currency) FROM stdin;
1997473	981967031	4	1	0	117028	0	105000	
1997473	560123286101926071	5	0	0	128138	0	100125	KWD
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.api_keys (id, name, permissions, secret_sum, shown_to, previous_sum, previous_shown_to, previous_until, rotations, last_four, revoked, created_by, created_at, expires_at, last_used_at) FROM stdin;
6ae2859e-925b-4b0f-8557-1f0d1ff958b0	Books	transactions.read	\\xf7f3258ef88d8bf17ea46b48a862d8db63df7669888092723bd29fc4c9039277	\N	\N	\N	\N	0	fqzg	f	eb6fc790-c6f1-4b19-9770-829144183dc4	2026-12-20 00:19:55.583234+00	\N	\N
\.


--
-- Data for Name: audit_log; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit_log (id, created_at, action, actor_id, user_id, ip, user_agent, details) FROM stdin;
01a290d1-b95d-7321-86b6-9542c6da3e42	2026-12-20 00:19:53.108496+00	USER_CREATED	\N	eb6fc790-c6f1-4b19-9770-829144183dc4		tillbell command line	{"roles":["ADMIN"]}
01a290d1-bdae-7a29-98bc-8df9cb810acc	2026-12-20 00:19:54.377305+00	LOGIN	eb6fc790-c6f1-4b19-9770-829144183dc4	eb6fc790-c6f1-4b19-9770-829144183dc4	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a290d1-be9b-79f8-92b8-4be2c0677d10	2026-12-20 00:19:54.646394+00	USER_REGISTERED	10808818-d3cc-4b8f-9260-4900f1824615	10808818-d3cc-4b8f-9260-4900f1824615	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a290d1-bf3f-7014-a10a-20b3e5094277	2026-12-20 00:19:54.767096+00	LOGIN	10808818-d3cc-4b8f-9260-4900f1824615	10808818-d3cc-4b8f-9260-4900f1824615	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a290d1-bf78-7856-9398-b66a0ee811f8	2026-12-20 00:19:54.85803+00	USER_REGISTERED	062fea33-31ec-4be5-b4ee-e6458dbb8564	062fea33-31ec-4be5-b4ee-e6458dbb8564	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a290d1-bf97-7f1b-975f-1e69b59e0105	2026-12-20 00:19:54.901373+00	LOGIN	062fea33-31ec-4be5-b4ee-e6458dbb8564	062fea33-31ec-4be5-b4ee-e6458dbb8564	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a290d1-bff0-7995-b6f3-381403a3c0ce	2026-12-20 00:19:54.992628+00	ROLE_CREATED	eb6fc790-c6f1-4b19-9770-829144183dc4	\N	127.0.0.1	Go-http-client/1.1	{"permissions":["reports.read"],"role":"ANALYST"}
01a290d1-bff8-737c-9ef9-4f20838b02a0	2026-12-20 00:19:54.997687+00	ROLES_GRANTED	eb6fc790-c6f1-4b19-9770-829144183dc4	062fea33-31ec-4be5-b4ee-e6458dbb8564	127.0.0.1	Go-http-client/1.1	{"roles":["ANALYST"]}
01a290d1-c004-7e71-916a-287e3180f937	2026-12-20 00:19:55.011123+00	USER_FROZEN	eb6fc790-c6f1-4b19-9770-829144183dc4	062fea33-31ec-4be5-b4ee-e6458dbb8564	127.0.0.1	Go-http-client/1.1	{"reason":"Admin action"}
01a290d1-c017-78df-8dc0-7f24b2d6867c	2026-12-20 00:19:55.029167+00	TOTP_SETUP_STARTED	10808818-d3cc-4b8f-9260-4900f1824615	10808818-d3cc-4b8f-9260-4900f1824615	127.0.0.1	Go-http-client/1.1	{}
01a290d1-c050-7e3a-96a3-455cb95292e4	2026-12-20 00:19:55.083198+00	MFA_CHANGED	10808818-d3cc-4b8f-9260-4900f1824615	10808818-d3cc-4b8f-9260-4900f1824615	127.0.0.1	Go-http-client/1.1	{"method":"totp"}
01a290d1-c0bb-7682-97ba-ffc8d0d419c5	2026-12-20 00:19:55.193146+00	LOGIN	eb6fc790-c6f1-4b19-9770-829144183dc4	eb6fc790-c6f1-4b19-9770-829144183dc4	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a290d1-c0c9-771a-8ff1-f94456b3cbaf	2026-12-20 00:19:55.207935+00	USER_REGISTERED	0d63d8cc-964f-4650-a590-6af8d3d9b816	0d63d8cc-964f-4650-a590-6af8d3d9b816	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a290d1-c0d7-7ae2-892f-538775ccb02a	2026-12-20 00:19:55.220582+00	LOGIN	0d63d8cc-964f-4650-a590-6af8d3d9b816	0d63d8cc-964f-4650-a590-6af8d3d9b816	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a290d1-c0e2-77fd-952f-d15061689636	2026-12-20 00:19:55.232624+00	USER_REGISTERED	3bab3228-8b16-44de-a510-7f64eb3f0c68	3bab3228-8b16-44de-a510-7f64eb3f0c68	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a290d1-c0ee-79a0-83ac-603c91fd1bc6	2026-12-20 00:19:55.244845+00	LOGIN	3bab3228-8b16-44de-a510-7f64eb3f0c68	3bab3228-8b16-44de-a510-7f64eb3f0c68	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a290d1-c1da-750c-86cd-1d6f08064e67	2026-12-20 00:19:55.482331+00	LIMIT_SET	0d63d8cc-964f-4650-a590-6af8d3d9b816	0d63d8cc-964f-4650-a590-6af8d3d9b816	127.0.0.1	Go-http-client/1.1	{"currency":"KWD","own":true,"perPayment":"41.500"}
01a290d1-c220-74c3-a0b9-0cef65c40996	2026-12-20 00:19:55.552312+00	PREFERENCES_CHANGED	0d63d8cc-964f-4650-a590-6af8d3d9b816	0d63d8cc-964f-4650-a590-6af8d3d9b816	127.0.0.1	Go-http-client/1.1	{}
01a290d1-c239-7802-bb37-e5b4a4a96b2b	2026-12-20 00:19:55.574915+00	PASSKEY_ADDED	0d63d8cc-964f-4650-a590-6af8d3d9b816	0d63d8cc-964f-4650-a590-6af8d3d9b816	127.0.0.1	Go-http-client/1.1	{"passkeyId":"c00cb8b5-9d5c-47d8-89b3-2a42f0e75b40"}
01a290d1-c248-74bc-a98e-1ca9294ebb68	2026-12-20 00:19:55.59231+00	API_KEY_CREATED	eb6fc790-c6f1-4b19-9770-829144183dc4	\N	127.0.0.1	Go-http-client/1.1	{"keyId":"6ae2859e-925b-4b0f-8557-1f0d1ff958b0","permissions":["transactions.read"]}
01a290d1-c252-78ef-9cf4-8df8e00ee41f	2026-12-20 00:19:55.602585+00	WEBHOOK_CREATED	eb6fc790-c6f1-4b19-9770-829144183dc4	\N	127.0.0.1	Go-http-client/1.1	{"active":true,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:35461","webhookId":"01a290d1-c251-78c5-afc6-af38242593a7"}
01a290d1-c258-7368-b847-c4497d32388b	2026-12-20 00:19:55.608223+00	WEBHOOK_UPDATED	eb6fc790-c6f1-4b19-9770-829144183dc4	\N	127.0.0.1	Go-http-client/1.1	{"active":false,"events":["transaction.created","hold.updated","balance.alert","account.status","security.alert","user.registered","user.invite.created","user.invite.accepted"],"host":"127.0.0.1:35461","webhookId":"01a290d1-c251-78c5-afc6-af38242593a7"}
01a290d1-c25e-736e-a477-a187820390ed	2026-12-20 00:19:55.611156+00	USER_REGISTERED	4ec01af8-34d7-47ab-81fd-691d9a435061	4ec01af8-34d7-47ab-81fd-691d9a435061	127.0.0.1	Go-http-client/1.1	{"roles":["USER"]}
01a290d1-c266-7ee5-be38-cf1c72634355	2026-12-20 00:19:55.621665+00	LOGIN	4ec01af8-34d7-47ab-81fd-691d9a435061	4ec01af8-34d7-47ab-81fd-691d9a435061	127.0.0.1	Go-http-client/1.1	{"method":"password"}
01a290d1-c26f-7e86-b6da-fb057b4807ec	2026-12-20 00:19:55.631951+00	PUSH_DEVICE_ADDED	4ec01af8-34d7-47ab-81fd-691d9a435061	4ec01af8-34d7-47ab-81fd-691d9a435061	127.0.0.1	Go-http-client/1.1	{"deviceId":"93bbaa5d-78cf-4d78-a52d-f5e31632f1fd","kind":"web"}
\.


--
-- Data for Name: challenges; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.challenges (id, user_id, purpose, code_sum, tries, app_version, expires_at, terms) FROM stdin;
6eaefc51-d03c-58d0-a574-d65cbbd6c49e	10808818-d3cc-4b8f-9260-4900f1824615	activation	\\x6c04b853da316bcaddefd9fecb5e7e164bac5841684a65548cb79d120c92c786	0		2026-12-20 00:34:54.646394+00	{}
cc20074c-7121-54ef-9be0-0be1f4849562	062fea33-31ec-4be5-b4ee-e6458dbb8564	activation	\\x2e39e8306ff872a311d2e18730f35a9d38eb8c18902b6434dc2a1916e89bb984	0		2026-12-20 00:34:54.85803+00	{}
94664324-e2ff-5ecb-b499-35cdaa1e61bf	0d63d8cc-964f-4650-a590-6af8d3d9b816	activation	\\xeed134f6c5fc4a2c1cce8c8803f92428e39b444dd2c537a29b3b0d2915029791	0		2026-12-20 00:34:55.207935+00	{}
bc33937b-a53d-51db-ae72-ba0e69654797	3bab3228-8b16-44de-a510-7f64eb3f0c68	activation	\\xac1c1e207c69324364daf6d3f1c7005fab981c40ae7a41bc3c9bca2489b3e348	0		2026-12-20 00:34:55.232624+00	{}
5556652d-da32-5ca9-940c-8f8efe1f6d7b	4ec01af8-34d7-47ab-81fd-691d9a435061	activation	\\x8686f803942b31c60ed4eee485ebf2d42426f7b7dd219798d19ff3b06e0eaedc	0		2026-12-20 00:34:55.611156+00	{}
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
01a290d1-bea2-72c8-85ad-0adc5aecae24	2026-12-20 00:19:54.658198+00	2026-12-20 00:20:54.673659+00	2026-12-20 00:19:54.700754+00	1	f	sent	activation	ada@example.com		\N	1	mail		10808818-d3cc-4b8f-9260-4900f1824615		0
01a290d1-bf80-7553-81fc-ec64dc18ecea	2026-12-20 00:19:54.880367+00	2026-12-20 00:20:54.888908+00	2026-12-20 00:19:54.927429+00	1	f	sent	activation	bob@example.com		\N	2	mail		062fea33-31ec-4be5-b4ee-e6458dbb8564		0
01a290d1-bfd1-704a-97ba-c8ec59a675c7	2026-12-20 00:19:54.961025+00	2026-12-20 00:20:54.967572+00	2026-12-20 00:19:54.984743+00	1	t	sent	transfer-sent	ada@example.com		\N	3	mail		10808818-d3cc-4b8f-9260-4900f1824615		0
01a290d1-bfd1-71ee-8a94-fceffd0a93f1	2026-12-20 00:19:54.961127+00	2026-12-20 00:20:54.967572+00	2026-12-20 00:19:54.984743+00	1	t	sent	transfer-received	bob@example.com		\N	4	mail		062fea33-31ec-4be5-b4ee-e6458dbb8564		0
01a290d1-c007-7447-a2ef-f7deb9692b56	2026-12-20 00:19:55.015286+00	2026-12-20 00:20:55.021399+00	2026-12-20 00:19:55.049191+00	1	f	sent	account-frozen	bob@example.com		\N	5	mail		062fea33-31ec-4be5-b4ee-e6458dbb8564		0
01a290d1-c052-7e51-a1ef-82d1df8f56ba	2026-12-20 00:19:55.090944+00	2026-12-20 00:20:55.09426+00	2026-12-20 00:19:55.111315+00	1	f	sent	security-alert	ada@example.com		\N	6	mail		10808818-d3cc-4b8f-9260-4900f1824615		0
01a290d1-c0ca-735a-8e06-47dbd1745e5a	2026-12-20 00:19:55.210224+00	2026-12-20 00:20:55.211004+00	2026-12-20 00:19:55.222065+00	1	f	sent	activation	cara@example.com		\N	7	mail		0d63d8cc-964f-4650-a590-6af8d3d9b816		0
01a290d1-c0e3-72b3-b6aa-f18c7d7cdb06	2026-12-20 00:19:55.235181+00	2026-12-20 00:20:55.261858+00	2026-12-20 00:19:55.26687+00	1	f	sent	activation	shop@example.com		\N	8	mail		3bab3228-8b16-44de-a510-7f64eb3f0c68		0
01a290d1-c129-768e-a643-f8914e9622f8	2026-12-20 00:19:55.305436+00	2026-12-20 00:20:55.326596+00	2026-12-20 00:19:55.338162+00	1	t	sent	transfer-sent	cara@example.com		\N	9	mail		0d63d8cc-964f-4650-a590-6af8d3d9b816		0
01a290d1-c129-76ae-a75c-d28c4fb67bde	2026-12-20 00:19:55.305438+00	2026-12-20 00:20:55.326596+00	2026-12-20 00:19:55.338162+00	1	t	sent	transfer-received	shop@example.com		\N	10	mail		3bab3228-8b16-44de-a510-7f64eb3f0c68		0
01a290d1-c162-720c-8f99-adf6499a9670	2026-12-20 00:19:55.362171+00	2026-12-20 00:20:55.430109+00	2026-12-20 00:19:55.516991+00	1	t	sent	transfer-sent	shop@example.com		\N	11	mail		3bab3228-8b16-44de-a510-7f64eb3f0c68		0
01a290d1-c162-72a8-97bb-6e093c0963a8	2026-12-20 00:19:55.362175+00	2026-12-20 00:20:55.430109+00	2026-12-20 00:19:55.516991+00	1	t	sent	transfer-received	cara@example.com		\N	12	mail		0d63d8cc-964f-4650-a590-6af8d3d9b816		0
01a290d1-c180-7194-9a0f-be4edaa81969	2026-12-20 00:19:55.392109+00	2026-12-20 00:20:55.430109+00	2026-12-20 00:19:55.516991+00	1	t	sent	transfer-sent	cara@example.com		\N	13	mail		0d63d8cc-964f-4650-a590-6af8d3d9b816		0
01a290d1-c180-71b2-bbaa-fefd9b40f80e	2026-12-20 00:19:55.392112+00	2026-12-20 00:20:55.430109+00	2026-12-20 00:19:55.516991+00	1	t	sent	transfer-received	shop@example.com		\N	14	mail		3bab3228-8b16-44de-a510-7f64eb3f0c68		0
01a290d1-c180-71bc-8f90-66a113688f55	2026-12-20 00:19:55.392114+00	2026-12-20 00:20:55.430109+00	2026-12-20 00:19:55.516991+00	1	t	sent	transfer-sent	cara@example.com		\N	15	mail		0d63d8cc-964f-4650-a590-6af8d3d9b816		0
01a290d1-c180-7267-99ce-f3136e148a09	2026-12-20 00:19:55.392158+00	2026-12-20 00:20:55.430109+00	2026-12-20 00:19:55.516991+00	1	t	sent	transfer-received	shop@example.com		\N	16	mail		3bab3228-8b16-44de-a510-7f64eb3f0c68		0
01a290d1-c23b-79c4-8651-880ffc682c61	2026-12-20 00:19:55.579646+00	2026-12-20 00:20:55.581627+00	2026-12-20 00:19:55.638559+00	1	f	sent	security-alert	cara@example.com		\N	17	mail		0d63d8cc-964f-4650-a590-6af8d3d9b816		0
01a290d1-c25f-79c3-9bc4-82be8d9a676e	2026-12-20 00:19:55.615684+00	2026-12-20 00:20:55.63462+00	2026-12-20 00:19:55.6407+00	1	f	sent	activation	uotixownjlpjw@example.com		\N	18	mail		4ec01af8-34d7-47ab-81fd-691d9a435061		0
\.


--
-- Data for Name: devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.devices (user_id, fingerprint, last_seen_at) FROM stdin;
10808818-d3cc-4b8f-9260-4900f1824615	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 00:19:54.767096+00
10808818-d3cc-4b8f-9260-4900f1824615	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 00:19:54.767096+00
062fea33-31ec-4be5-b4ee-e6458dbb8564	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 00:19:54.901373+00
062fea33-31ec-4be5-b4ee-e6458dbb8564	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 00:19:54.901373+00
eb6fc790-c6f1-4b19-9770-829144183dc4	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 00:19:55.193146+00
eb6fc790-c6f1-4b19-9770-829144183dc4	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 00:19:55.193146+00
0d63d8cc-964f-4650-a590-6af8d3d9b816	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 00:19:55.220582+00
0d63d8cc-964f-4650-a590-6af8d3d9b816	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 00:19:55.220582+00
3bab3228-8b16-44de-a510-7f64eb3f0c68	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 00:19:55.244845+00
3bab3228-8b16-44de-a510-7f64eb3f0c68	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 00:19:55.244845+00
4ec01af8-34d7-47ab-81fd-691d9a435061	\\xf5b1c62def1e05fce194f20c14e14cfc350ae33b1c05e9eb490e383b686d7086	2026-12-20 00:19:55.621665+00
4ec01af8-34d7-47ab-81fd-691d9a435061	\\x1aa4cc5401c766d1f23e8e1007cb1d836bb3688212a0f25aa99dd789f5884ffc	2026-12-20 00:19:55.621665+00
\.


--
-- Data for Name: entries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.entries (transaction_id, account_id, amount, balance_after) FROM stdin;
01a290d1-bfa7-726c-8f67-cd52521810e0	00000000-0000-0000-0000-000000000000	-100000	\N
01a290d1-bfa7-726c-8f67-cd52521810e0	378a2dca-ee0e-4b6e-b4df-2b849883a7ea	100000	100000
01a290d1-bfbe-7dec-8357-cd54a2b85062	00000000-0000-0000-0000-000000000000	-5000	\N
01a290d1-bfbe-7dec-8357-cd54a2b85062	92832aaf-1a87-494d-bae0-c0de41213992	5000	5000
01a290d1-bfd0-70c0-81ae-cd555e8488b6	378a2dca-ee0e-4b6e-b4df-2b849883a7ea	-12028	87972
01a290d1-bfd0-70c0-81ae-cd555e8488b6	e2d12639-ee69-421a-b1ab-e0be71406219	12028	12028
01a290d1-c0f5-7dcc-9ec2-cd6759949fb3	00000000-0000-0000-0000-000000000000	-100125	\N
01a290d1-c0f5-7dcc-9ec2-cd6759949fb3	32ea8122-a7b1-4976-bddd-2467b29f7852	100125	100125
01a290d1-c128-716c-b7ca-cd6a2f7ec388	32ea8122-a7b1-4976-bddd-2467b29f7852	-20005	80120
01a290d1-c128-716c-b7ca-cd6a2f7ec388	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	20005	20005
01a290d1-c154-70bc-8632-cd6c3ee7fe9d	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	-5005	15000
01a290d1-c154-70bc-8632-cd6c3ee7fe9d	32ea8122-a7b1-4976-bddd-2467b29f7852	5005	85125
01a290d1-c17e-7884-adab-cd6fe671a05f	32ea8122-a7b1-4976-bddd-2467b29f7852	-1001	84124
01a290d1-c17e-7884-adab-cd6fe671a05f	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	1001	16001
01a290d1-c17e-7888-bf08-cd6f9e56fb71	32ea8122-a7b1-4976-bddd-2467b29f7852	-2002	82122
01a290d1-c17e-7888-bf08-cd6f9e56fb71	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	2002	18003
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.facts (name, value) FROM stdin;
currency	EUR
bank	HFGCQS5KJP
\.


--
-- Data for Name: goose_db_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-20 00:19:51.685331
2	1	t	2026-12-20 00:19:51.746364
3	2	t	2026-12-20 00:19:52.192428
4	3	t	2026-12-20 00:19:52.199808
5	4	t	2026-12-20 00:19:52.298237
6	5	t	2026-12-20 00:19:52.353194
7	6	t	2026-12-20 00:19:52.36794
8	7	t	2026-12-20 00:19:52.37936
9	8	t	2026-12-20 00:19:52.385829
10	9	t	2026-12-20 00:19:52.390997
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
01a290d1-c10c-7a67-bd23-2c598fe20a42	0d63d8cc-964f-4650-a590-6af8d3d9b816	32ea8122-a7b1-4976-bddd-2467b29f7852	3bab3228-8b16-44de-a510-7f64eb3f0c68	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	0d63d8cc-964f-4650-a590-6af8d3d9b816	30000	20005	2026-12-27 00:19:55.276664+00	2026-12-20 00:19:55.276664+00	f	f	CAPTURED	KWD		order-7	{"basket":"b-7"}	f
01a290d1-c18f-7e9c-8011-7cba271e9989	0d63d8cc-964f-4650-a590-6af8d3d9b816	32ea8122-a7b1-4976-bddd-2467b29f7852	3bab3228-8b16-44de-a510-7f64eb3f0c68	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	0d63d8cc-964f-4650-a590-6af8d3d9b816	40000	0	2026-12-27 00:19:55.407931+00	2026-12-20 00:19:55.407931+00	f	t	PENDING	KWD		order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.idempotency_keys (id, result_id, request_sum, answer) FROM stdin;
5666663d-190b-affb-c319-5a62a371ebde	01a290d1-bfd0-70c0-81ae-cd555e8488b6	206c4386-13a9-e350-f956-aaac7c71e772	
6a32e537-5c56-fb69-4fad-8fb68f9b024e	01a290d1-c17f-7958-9aae-6dcd28285651	09f38d12-a3b3-598c-615f-50226e8fef92	{"batch":true}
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
0d63d8cc-964f-4650-a590-6af8d3d9b816	f	t	KWD	41500	\N	\N
\.


--
-- Data for Name: names; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.names (user_id, version, name, created_at) FROM stdin;
eb6fc790-c6f1-4b19-9770-829144183dc4	1	Administrator	2026-12-20 00:19:53.108496+00
10808818-d3cc-4b8f-9260-4900f1824615	1	Ada Nguyễn	2026-12-20 00:19:54.646394+00
062fea33-31ec-4be5-b4ee-e6458dbb8564	1	Bob Şahin	2026-12-20 00:19:54.85803+00
0d63d8cc-964f-4650-a590-6af8d3d9b816	1	Customer utlnogblxafxu	2026-12-20 00:19:55.207935+00
3bab3228-8b16-44de-a510-7f64eb3f0c68	1	Customer utzuzlkkwqhdc	2026-12-20 00:19:55.232624+00
4ec01af8-34d7-47ab-81fd-691d9a435061	1	Customer uzmzfxdgjxc4i	2026-12-20 00:19:55.611156+00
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
10808818-d3cc-4b8f-9260-4900f1824615	1	2026-12-20 00:19:54.919155+00	\N	\N	\\x0501a290d1bfa7726c8f67cd52521810e0378a2dcaee0e4b6eb4df2b849883a7ea07313030302e303007313030302e303003455552
10808818-d3cc-4b8f-9260-4900f1824615	2	2026-12-20 00:19:54.942891+00	\N	\N	\\x0501a290d1bfbe7dec8357cd54a2b8506292832aaf1a87494dbae0c0de412139920535302e30300535302e303003455552000f496e697469616c2062616c616e6365
10808818-d3cc-4b8f-9260-4900f1824615	3	2026-12-20 00:19:54.960048+00	\N	\N	\\x0001a290d1bfd070c081aecd555e8488b6378a2dcaee0e4b6eb4df2b849883a7ea063132302e3238063837392e3732034555520a426f6220c59e6168696e0b5469e1bb816e206e68c3a0
062fea33-31ec-4be5-b4ee-e6458dbb8564	1	2026-12-20 00:19:54.960048+00	\N	\N	\\x0401a290d1bfd070c081aecd555e8488b6e2d12639ee69421ab1abe0be71406219063132302e3238063132302e3238034555520c416461204e677579e1bb856e0b5469e1bb816e206e68c3a0
062fea33-31ec-4be5-b4ee-e6458dbb8564	2	2026-12-20 00:19:55.011123+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T00:19:55.011123Z","seq":2,"notificationId":"062fea33-31ec-8be5-b4ee-000000000002","status":"FROZEN","reason":"Admin action"}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	1	2026-12-20 00:19:55.011123+00	ACCOUNT_STATUS	{"event":"ACCOUNT_STATUS","timestamp":"2026-12-20T00:19:55.011123Z","seq":1,"notificationId":"ffffffff-ffff-8fff-bfff-000000000001","userId":"062fea33-31ec-4be5-b4ee-e6458dbb8564","status":"FROZEN","reason":"Admin action"}	\N
10808818-d3cc-4b8f-9260-4900f1824615	4	2026-12-20 00:19:55.083198+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T00:19:55.083198Z","seq":4,"notificationId":"10808818-d3cc-8b8f-9260-000000000004","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	2	2026-12-20 00:19:55.083198+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T00:19:55.083198Z","seq":2,"notificationId":"ffffffff-ffff-8fff-bfff-000000000002","userId":"10808818-d3cc-4b8f-9260-4900f1824615","kind":"MFA_CHANGED","message":"Your two-factor settings were changed."}	\N
0d63d8cc-964f-4650-a590-6af8d3d9b816	1	2026-12-20 00:19:55.253883+00	\N	\N	\\x0501a290d1c0f57dcc9ec2cd6759949fb332ea8122a7b14976bddd2467b29f7852073130302e313235073130302e313235034b5744000f496e697469616c2062616c616e6365
0d63d8cc-964f-4650-a590-6af8d3d9b816	2	2026-12-20 00:19:55.276664+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T00:19:55.276664Z","seq":2,"notificationId":"0d63d8cc-964f-8650-a590-000000000002","holdId":"01a290d1-c10c-7a67-bd23-2c598fe20a42","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"32ea8122-a7b1-4976-bddd-2467b29f7852","availableBalance":70.125,"direction":"OUT","counterpartyName":"Customer utzuzlkkwqhdc","description":""}	\N
3bab3228-8b16-44de-a510-7f64eb3f0c68	1	2026-12-20 00:19:55.276664+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T00:19:55.276664Z","seq":1,"notificationId":"3bab3228-8b16-84de-a510-000000000001","holdId":"01a290d1-c10c-7a67-bd23-2c598fe20a42","status":"PENDING","amount":30.000,"capturedAmount":0.000,"currency":"KWD","accountId":"ab2033d4-af6a-4e12-bf7e-c1d9395b46e8","availableBalance":0.000,"direction":"IN","counterpartyName":"Customer utlnogblxafxu","description":""}	\N
0d63d8cc-964f-4650-a590-6af8d3d9b816	3	2026-12-20 00:19:55.304091+00	\N	\N	\\x0801a290d1c128716cb7cacd6a2f7ec38832ea8122a7b14976bddd2467b29f785201a290d1c10c7a67bd232c598fe20a420632302e3030350638302e313230034b574416437573746f6d65722075747a757a6c6b6b77716864630000076f726465722d37
3bab3228-8b16-44de-a510-7f64eb3f0c68	2	2026-12-20 00:19:55.304091+00	\N	\N	\\x0c01a290d1c128716cb7cacd6a2f7ec388ab2033d4af6a4e12bf7ec1d9395b46e801a290d1c10c7a67bd232c598fe20a420632302e3030350632302e303035034b574416437573746f6d65722075746c6e6f67626c78616678750000076f726465722d37
0d63d8cc-964f-4650-a590-6af8d3d9b816	4	2026-12-20 00:19:55.304091+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T00:19:55.304091Z","seq":4,"notificationId":"0d63d8cc-964f-8650-a590-000000000004","holdId":"01a290d1-c10c-7a67-bd23-2c598fe20a42","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"32ea8122-a7b1-4976-bddd-2467b29f7852","availableBalance":80.120,"direction":"OUT","counterpartyName":"Customer utzuzlkkwqhdc","description":""}	\N
3bab3228-8b16-44de-a510-7f64eb3f0c68	3	2026-12-20 00:19:55.304091+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T00:19:55.304091Z","seq":3,"notificationId":"3bab3228-8b16-84de-a510-000000000003","holdId":"01a290d1-c10c-7a67-bd23-2c598fe20a42","status":"CAPTURED","amount":30.000,"capturedAmount":20.005,"currency":"KWD","accountId":"ab2033d4-af6a-4e12-bf7e-c1d9395b46e8","availableBalance":20.005,"direction":"IN","counterpartyName":"Customer utlnogblxafxu","description":""}	\N
3bab3228-8b16-44de-a510-7f64eb3f0c68	4	2026-12-20 00:19:55.348047+00	\N	\N	\\x2001a290d1c15470bc8632cd6c3ee7fe9dab2033d4af6a4e12bf7ec1d9395b46e801a290d1c128716cb7cacd6a2f7ec38805352e3030350631352e303030034b574416437573746f6d65722075746c6e6f67626c7861667875
0d63d8cc-964f-4650-a590-6af8d3d9b816	5	2026-12-20 00:19:55.348047+00	\N	\N	\\x2401a290d1c15470bc8632cd6c3ee7fe9d32ea8122a7b14976bddd2467b29f785201a290d1c128716cb7cacd6a2f7ec38805352e3030350638352e313235034b574416437573746f6d65722075747a757a6c6b6b7771686463
0d63d8cc-964f-4650-a590-6af8d3d9b816	6	2026-12-20 00:19:55.390545+00	\N	\N	\\x1001a290d1c17e7884adabcd6fe671a05f32ea8122a7b14976bddd2467b29f785201a290d1c17f79589aae6dcd2828565105312e3030310638342e313234034b574416437573746f6d65722075747a757a6c6b6b77716864630000076f726465722d37
3bab3228-8b16-44de-a510-7f64eb3f0c68	5	2026-12-20 00:19:55.390545+00	\N	\N	\\x1401a290d1c17e7884adabcd6fe671a05fab2033d4af6a4e12bf7ec1d9395b46e801a290d1c17f79589aae6dcd2828565105312e3030310631362e303031034b574416437573746f6d65722075746c6e6f67626c78616678750000076f726465722d37
0d63d8cc-964f-4650-a590-6af8d3d9b816	7	2026-12-20 00:19:55.390546+00	\N	\N	\\x1001a290d1c17e7888bf08cd6f9e56fb7132ea8122a7b14976bddd2467b29f785201a290d1c17f79589aae6dcd2828565105322e3030320638322e313232034b574416437573746f6d65722075747a757a6c6b6b77716864630000076f726465722d37
3bab3228-8b16-44de-a510-7f64eb3f0c68	6	2026-12-20 00:19:55.390546+00	\N	\N	\\x1401a290d1c17e7888bf08cd6f9e56fb71ab2033d4af6a4e12bf7ec1d9395b46e801a290d1c17f79589aae6dcd2828565105322e3030320631382e303033034b574416437573746f6d65722075746c6e6f67626c78616678750000076f726465722d37
0d63d8cc-964f-4650-a590-6af8d3d9b816	8	2026-12-20 00:19:55.407931+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T00:19:55.407931Z","seq":8,"notificationId":"0d63d8cc-964f-8650-a590-000000000008","holdId":"01a290d1-c18f-7e9c-8011-7cba271e9989","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"32ea8122-a7b1-4976-bddd-2467b29f7852","availableBalance":42.122,"direction":"OUT","counterpartyName":"Customer utzuzlkkwqhdc","description":""}	\N
3bab3228-8b16-44de-a510-7f64eb3f0c68	7	2026-12-20 00:19:55.407931+00	HOLD	{"event":"HOLD","timestamp":"2026-12-20T00:19:55.407931Z","seq":7,"notificationId":"3bab3228-8b16-84de-a510-000000000007","holdId":"01a290d1-c18f-7e9c-8011-7cba271e9989","status":"PENDING","amount":40.000,"capturedAmount":0.000,"currency":"KWD","accountId":"ab2033d4-af6a-4e12-bf7e-c1d9395b46e8","availableBalance":18.003,"direction":"IN","counterpartyName":"Customer utlnogblxafxu","description":""}	\N
0d63d8cc-964f-4650-a590-6af8d3d9b816	9	2026-12-20 00:19:55.574915+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T00:19:55.574915Z","seq":9,"notificationId":"0d63d8cc-964f-8650-a590-000000000009","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
ffffffff-ffff-8fff-bfff-ffffffffffff	3	2026-12-20 00:19:55.574915+00	SECURITY_ALERT	{"event":"SECURITY_ALERT","timestamp":"2026-12-20T00:19:55.574915Z","seq":3,"notificationId":"ffffffff-ffff-8fff-bfff-000000000003","userId":"0d63d8cc-964f-4650-a590-6af8d3d9b816","kind":"PASSKEY_ADDED","message":"A passkey was added to your account. It can sign in without your password."}	\N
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
c00cb8b5-9d5c-47d8-89b3-2a42f0e75b40	0d63d8cc-964f-4650-a590-6af8d3d9b816	Passkey	\\x50415859565545534b425936475247524645524349554643344d	{"id":"UEFYWVZVRVNLQlk2R1JHUkZFUkNJVUZDNE0=","publicKey":"pQECAyYgASFYII/gXZXS33is2aZD8x3BkhvFL1CDmKCCrAmrTLetQ4NbIlggh0hQ5Dl6RyAl6/nd4OxhEpM8dQpfH6R8I6iONjj0NdM=","attestationType":"none","attestationFormat":"none","flags":{"userPresent":true,"userVerified":true,"backupEligible":false,"backupState":false},"authenticator":{"AAGUID":"AAAAAAAAAAAAAAAAAAAAAA=="},"attestation":{}}	f	2026-12-20 00:19:55.574915+00	\N
\.


--
-- Data for Name: push_devices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_devices (id, user_id, session_id, kind, name, service, fingerprint, sealed, created_at) FROM stdin;
93bbaa5d-78cf-4d78-a52d-f5e31632f1fd	4ec01af8-34d7-47ab-81fd-691d9a435061	b378e56d-7cd6-47f1-9beb-3536768dcd6a	web		127.0.0.1:35461	\\x0085baaa383fc596c77ff30ce5708792c251d0f783ea5ded4b9f1522b68be72e	\\x7ee51d1d428c21268e55c5be38b2671b733fe663693313d8d845add482c0b665107fd5faa9ff68514b5b64649d55b5a421883dc50f8e43ee2c034758fe45c0b715eb021c09f3ca3685486a73cc404de5f48698a656aae1909fa3af6c7883fff5cca451edd18c352da824d5aa7050512e57fdc7dd94be94529a3d6eddc0ff7bdd2a2ab55f01ec3ad22ffb325bff529ff21bb427dc68c9ba5197b29b6488f0b352b434ef41257e8838dfc0dda068cbde03590c1dcfca190ffdbd99bc5f75b81c3c7531e06eaf808ed553ecb34dde5d47da5d4b4b80353b5de7ec7688	2026-12-20 00:19:55.6292+00
\.


--
-- Data for Name: push_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.push_keys (id, sealed) FROM stdin;
00000000-0000-0000-0000-000000000000	\\xb8d95c304883874960e38fe67d46636e547fec5704842ff0c5e4665173f6cc59598bf1b4daa3251fcb44839bb79290b7c9303773cd49ae016abb0bbf
\.


--
-- Data for Name: recovery_codes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.recovery_codes (user_id, code_sum, created_at) FROM stdin;
10808818-d3cc-4b8f-9260-4900f1824615	\\x216cb20160fa48d5675478e016be89929ad7a85496741d17769cbfeb78b250dd	2026-12-20 00:19:55.084893+00
10808818-d3cc-4b8f-9260-4900f1824615	\\xd1caeb1f7a3ba2d14541fc1adcc84f7bcf4f10ea6b00d5f2377cedaf9109d843	2026-12-20 00:19:55.086104+00
10808818-d3cc-4b8f-9260-4900f1824615	\\x99017b4f610748b04ac09da650a96859574208af6634a958237575daa7dbf95e	2026-12-20 00:19:55.086583+00
10808818-d3cc-4b8f-9260-4900f1824615	\\x4e293dd573d78f661ffc47252aa67644c2f195db13b7e1d4c76d43545984aba8	2026-12-20 00:19:55.086761+00
10808818-d3cc-4b8f-9260-4900f1824615	\\xc51e3000633164a2b730149ce5a349ddd12327acf049bf53a1b9d6bb13d795d8	2026-12-20 00:19:55.087084+00
10808818-d3cc-4b8f-9260-4900f1824615	\\x2290d8428618ecc08853c500da84c1cfbbe9cbf0957be9ab98d38568e2781f2b	2026-12-20 00:19:55.087227+00
10808818-d3cc-4b8f-9260-4900f1824615	\\x7ae8bd018eee19e79b7986c01464bb4241bcf5a2e90891004f12f49d4e5af08f	2026-12-20 00:19:55.088432+00
10808818-d3cc-4b8f-9260-4900f1824615	\\x32eed5b8619400c71eab87163d1f1ac14487fc966325dc6140f5d00a059c9334	2026-12-20 00:19:55.088619+00
10808818-d3cc-4b8f-9260-4900f1824615	\\xe5d66d3b1c01aa8f19d7681e2569efeeb3510e0504a6d2306145cb4240846b98	2026-12-20 00:19:55.088707+00
10808818-d3cc-4b8f-9260-4900f1824615	\\x8fbc2eff7144cb953578b3c74a080fbb8b22280bb545903271d6dee37cec427e	2026-12-20 00:19:55.088763+00
\.


--
-- Data for Name: roles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.roles (name, permissions, created_at) FROM stdin;
ANALYST	reports.read	2026-12-20 00:19:54.988535+00
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (id, user_id, ip, user_agent, created_at, last_seen_at, expires_at, generation, rotations, ended_seq) FROM stdin;
f9e68765-9755-4b5f-83cf-898af6d36b48	eb6fc790-c6f1-4b19-9770-829144183dc4	127.0.0.1	Go-http-client/1.1	2026-12-20 00:19:54.377305+00	2026-12-20 00:19:54.377305+00	2141-01-17 16:19:54.377305+00	0	null	\N
e5e95b2f-9e0a-4d0e-9a87-8215207254d4	10808818-d3cc-4b8f-9260-4900f1824615	127.0.0.1	Go-http-client/1.1	2026-12-20 00:19:54.767096+00	2026-12-20 00:19:54.767096+00	2141-01-17 16:19:54.767096+00	0	null	\N
fa8ed7d6-1352-4c90-bc6e-aaa9814bf0dd	062fea33-31ec-4be5-b4ee-e6458dbb8564	127.0.0.1	Go-http-client/1.1	2026-12-20 00:19:54.901373+00	2026-12-20 00:19:54.901373+00	2141-01-17 16:19:54.901373+00	0	null	\N
49884107-4b06-4647-bb99-8f0e2d6926e2	eb6fc790-c6f1-4b19-9770-829144183dc4	127.0.0.1	Go-http-client/1.1	2026-12-20 00:19:55.193146+00	2026-12-20 00:19:55.193146+00	2141-01-17 16:19:55.193146+00	0	null	\N
4ea6b667-b2e4-4dcd-b9b4-fd7e046b1a3e	0d63d8cc-964f-4650-a590-6af8d3d9b816	127.0.0.1	Go-http-client/1.1	2026-12-20 00:19:55.220582+00	2026-12-20 00:19:55.220582+00	2141-01-17 16:19:55.220582+00	0	null	\N
67786205-8ec7-4c86-bb41-6b735fb4735b	3bab3228-8b16-44de-a510-7f64eb3f0c68	127.0.0.1	Go-http-client/1.1	2026-12-20 00:19:55.244845+00	2026-12-20 00:19:55.244845+00	2141-01-17 16:19:55.244845+00	0	null	\N
b378e56d-7cd6-47f1-9beb-3536768dcd6a	4ec01af8-34d7-47ab-81fd-691d9a435061	127.0.0.1	Go-http-client/1.1	2026-12-20 00:19:55.621665+00	2026-12-20 00:19:55.621665+00	2141-01-17 16:19:55.621665+00	0	null	\N
\.


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.signing_keys (id, sealed, created_at) FROM stdin;
0fb70890-922a-4cac-8408-f9c22067eee0	\\xfead8fb7799a4dc06dcd4b0d6f004da36a6fca7eae2903d7a9a2d9611d5b8e6d5e47f68f36acf9e35c66bfe8b48f32ea73c657b8dfec04d1367be933de0143755bc8ba1645b28558f9fdd0079a2d97985da58e6fd5548ff985bc5fb535e3112c0ac7e96445ace981cdfd74d208fa60e1801227788c75f4dbae54c281a7aa60542b648ed3e5574eebc4b0aeaad6131e35206f547bee3035b58398b7f8e554535018546aadf4eb1c7e006f02519139ae370d69f3c5c0338631b5d88f289f97156ed3d139ead62ae6d0abb28017f6f04a54a2f23374fce50fa67fcefb8d6a05164448d5b0bc0a820263c9d45cecd15432fd6afbd263e1191b42113265678c91cf6f32925c1d8f9b13b1c171201293825a5b4ad7a71c6763291dae0be6f5bf594e43b6e59092c16604190fcb3b6e45bce89e3930404d0620327a8e3f37db5f9c93ca8c1d1cf7b099b627ffaf00db7bd3fa48a2ca7c92e60c38ee930fdae0eee33b609332aa7e5e356ecd6ec679bb9590d2dbd84e3069b5cc73b65920100e9f135d7d0728b088e827153461de56f4b6d7911b162ad893317dcbd2dee159276676b01c6f504fc3623e00135eec1692406ebb7afb47d285887a1537a316460e43176c37596810a753302b06c31b0f791b8bb2af9b727643590bfcb25466b96d4117cb007123d52fb7dca801b8e14bbdce6192e872265737c6950373b1745a24ef087bf70f6707c66d71345332fc498c08be6dc6d7b2821316b491f99de35550eb8607f94e7f49fe0f7d3d0df7c8d0a923d5ed93ac18a8c184aaac129294ab2fd1dfb026d34b8f7f7c64a0ac55661f605105a73fd23e11cfa9ed53ad419739d92799536839c3d9903e68a956cf32923e38703aaacd35e174cf925d756c1eb36c913e5dd05f8029e9dd3bb7f0bda8b490df42370d0cf1a9d5cbdcb83b1e322449fbe20f6a5d5fc3d70c144e973bc81fbbbb31532df3d16c5e84849398df9b41f7a2ca6bbc145e0cde15db1d20d27e0a4a7d6c703be56f74b05dd673680fee06d828b2703b94add33445672bc3b6f3efc5fe5ecb44f776c797afd558cb2a3d033f740956679e41abb9ced6390fb4dfcfc1c8e79dc82efa9779dcbd3cc0f9d81e6aa2f8d60649e04f53b4136b105eb604c9bdc0fe1d48d58d6490c8d9a805b0872a818df24a918f3bf9a7b02f35d44f22fc818643d61e94c5d3a33cb7ec8e199de97eceff3f8d57dfa415837596414ee416b09736732c1468df6af37e2ff647453552d11a119f6e76d950914cf1c2b0b94e064621fbb5fe0e2beb8de40a21b81f4ac01e37dde04c12f14166fa5178e8303a88131e06c2991d3616dfd818cea214504ffaa8a5149f301926e2d96ce2a010d4781aca63b61bd4f23dcd7b6b2c094d2bcca40eeba059975a9b9f18944bd3886d3c5e8fea2f2f2c84fd5ebfcf4f4a4a5b59b2f835e3030ff0e6530d3571f5b4ae18a662dae2aa7ea91fdc786e5c4010de3ce7e79a500d87e5f651298b790f1c9d16e09aa066061e5568bbacc731e2ca57fb9e8ebfcb8c0efb140b7c83e8339edd31acac205801d0369cbcd7b94c4ca64b8855f60eb3fbdae7951af509c349012698620da6e5cbadf55ab79a6c65da0275e2a00b4354aa6f6361ab456e1d8fcb944235286fc8a59af067a2f79aa40b9ee1770df6d51068647b9b93e5835f3895955d30b465da773cbfe0c115d425d8e6bf5081d5ebb3305ef4	2026-12-20 00:19:52.584838+00
\.


--
-- Data for Name: streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.streams (id, seq, access, pruned, read_seq, clock, history, preferences, has_devices, mailed_payments, mailed_alerts, mail_window) FROM stdin;
ffffffff-fffe-8fff-bfff-ffffffffffff	0	0	0	0	0	0		f	0	0	0
eb6fc790-c6f1-4b19-9770-829144183dc4	0	0	0	0	0	0		f	0	0	0
062fea33-31ec-4be5-b4ee-e6458dbb8564	2	1	0	0	1797725994960048	1		f	1	0	1797812394
10808818-d3cc-4b8f-9260-4900f1824615	4	0	0	0	1797725994979339	4		f	1	1	1797812394
3bab3228-8b16-44de-a510-7f64eb3f0c68	7	0	0	0	1797725995390546	4		f	4	0	1797812395
0d63d8cc-964f-4650-a590-6af8d3d9b816	9	0	0	0	1797725995390546	5	{"moneyIn":{"email":true,"push":true},"moneyOut":{"email":true,"push":true},"balanceAlerts":{"email":true,"push":true},"announcements":{"email":false,"push":true},"hideAmounts":true,"tz":"Asia/Kuwait"}	f	4	1	1797812395
ffffffff-ffff-8fff-bfff-ffffffffffff	3	0	0	0	0	0		f	0	0	0
6ae2859e-925b-4b0f-8557-1f0d1ff958b0	0	0	0	0	0	0		f	0	0	0
4ec01af8-34d7-47ab-81fd-691d9a435061	0	0	0	0	0	0		t	0	0	0
\.


--
-- Data for Name: throttles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.throttles (id, hits, expires_at) FROM stdin;
\\xca1e4be590113e96466c90b14bb922c9c944074b8b34a1f5d0f237a3aa62d47d	1	2026-12-20 00:34:54.646394+00
\\xecad54a420a1c4c91592430cdbb5643c2192bd6850b8e36582994352403837bf	1	2026-12-20 00:34:54.85803+00
\\x896f2653309814c0947c852e39c5497affb1d6d60e204d9d8cd24a0cb05deb0c	1	2026-12-20 00:34:55.207935+00
\\x5f902cbedee81fafd5e887605f9ff1612beba3c1f18f8eb64a0fb7772306f23b	1	2026-12-20 00:34:55.232624+00
\\xaecf53b6ee74b65793375d5d9a1ba164e13ed294d4ebf1c3de6a13fca29fb907	1	2026-12-20 00:34:55.611156+00
\.


--
-- Data for Name: transaction_details; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_details (transaction_id, hold_id, batch_id, refund_of, refund_total, author_id, by_staff, reference, metadata, confirmed) FROM stdin;
01a290d1-c128-716c-b7ca-cd6a2f7ec388	01a290d1-c10c-7a67-bd23-2c598fe20a42	\N	\N	0	0d63d8cc-964f-4650-a590-6af8d3d9b816	f	order-7	{"basket":"b-7"}	f
01a290d1-c154-70bc-8632-cd6c3ee7fe9d	\N	\N	01a290d1-c128-716c-b7ca-cd6a2f7ec388	5005	3bab3228-8b16-44de-a510-7f64eb3f0c68	f			f
01a290d1-c17e-7884-adab-cd6fe671a05f	\N	01a290d1-c17f-7958-9aae-6dcd28285651	\N	0	0d63d8cc-964f-4650-a590-6af8d3d9b816	f	order-7	{"basket":"b-7"}	f
01a290d1-c17e-7888-bf08-cd6f9e56fb71	\N	01a290d1-c17f-7958-9aae-6dcd28285651	\N	0	0d63d8cc-964f-4650-a590-6af8d3d9b816	f	order-7	{"basket":"b-7"}	f
\.


--
-- Data for Name: transaction_tags; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transaction_tags (tag, transaction_id) FROM stdin;
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a290d1-c128-716c-b7ca-cd6a2f7ec388
a710409a-29ee-f166-1daa-973d8c0b0b39	01a290d1-c128-716c-b7ca-cd6a2f7ec388
83d1e316-a652-2b02-4ea8-d3dc12ba2039	01a290d1-c128-716c-b7ca-cd6a2f7ec388
821877bc-3541-ce0f-23f9-12b244c41934	01a290d1-c128-716c-b7ca-cd6a2f7ec388
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a290d1-c128-716c-b7ca-cd6a2f7ec388
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a290d1-c17e-7884-adab-cd6fe671a05f
a710409a-29ee-f166-1daa-973d8c0b0b39	01a290d1-c17e-7884-adab-cd6fe671a05f
83d1e316-a652-2b02-4ea8-d3dc12ba2039	01a290d1-c17e-7884-adab-cd6fe671a05f
821877bc-3541-ce0f-23f9-12b244c41934	01a290d1-c17e-7884-adab-cd6fe671a05f
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a290d1-c17e-7884-adab-cd6fe671a05f
08268637-5d71-5e1c-9dba-77ba8c502dcb	01a290d1-c17e-7888-bf08-cd6f9e56fb71
a710409a-29ee-f166-1daa-973d8c0b0b39	01a290d1-c17e-7888-bf08-cd6f9e56fb71
83d1e316-a652-2b02-4ea8-d3dc12ba2039	01a290d1-c17e-7888-bf08-cd6f9e56fb71
821877bc-3541-ce0f-23f9-12b244c41934	01a290d1-c17e-7888-bf08-cd6f9e56fb71
d334bb2b-4dd2-db85-f5bf-f14a9666e316	01a290d1-c17e-7888-bf08-cd6f9e56fb71
\.


--
-- Data for Name: transactions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.transactions (id, user_id, payee_id, from_account_id, to_account_id, amount, from_name_version, to_name_version, type, failure_code, description) FROM stdin;
01a290d1-bfa7-726c-8f67-cd52521810e0	10808818-d3cc-4b8f-9260-4900f1824615	\N	\N	378a2dca-ee0e-4b6e-b4df-2b849883a7ea	100000	0	1	DEPOSIT		
01a290d1-bfbe-7dec-8357-cd54a2b85062	10808818-d3cc-4b8f-9260-4900f1824615	\N	\N	92832aaf-1a87-494d-bae0-c0de41213992	5000	0	1	DEPOSIT		Initial balance
01a290d1-bfd0-70c0-81ae-cd555e8488b6	10808818-d3cc-4b8f-9260-4900f1824615	062fea33-31ec-4be5-b4ee-e6458dbb8564	378a2dca-ee0e-4b6e-b4df-2b849883a7ea	e2d12639-ee69-421a-b1ab-e0be71406219	12028	1	1	TRANSFER		Tiền nhà
01a290d1-bfe3-754c-8ebc-cd56eea545a1	10808818-d3cc-4b8f-9260-4900f1824615	\N	378a2dca-ee0e-4b6e-b4df-2b849883a7ea	\N	500000	1	0	WITHDRAW	INSUFFICIENT_BALANCE	
01a290d1-c0f5-7dcc-9ec2-cd6759949fb3	0d63d8cc-964f-4650-a590-6af8d3d9b816	\N	\N	32ea8122-a7b1-4976-bddd-2467b29f7852	100125	0	1	DEPOSIT		Initial balance
01a290d1-c128-716c-b7ca-cd6a2f7ec388	0d63d8cc-964f-4650-a590-6af8d3d9b816	3bab3228-8b16-44de-a510-7f64eb3f0c68	32ea8122-a7b1-4976-bddd-2467b29f7852	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	20005	1	1	TRANSFER		
01a290d1-c154-70bc-8632-cd6c3ee7fe9d	3bab3228-8b16-44de-a510-7f64eb3f0c68	0d63d8cc-964f-4650-a590-6af8d3d9b816	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	32ea8122-a7b1-4976-bddd-2467b29f7852	5005	1	1	TRANSFER		
01a290d1-c17e-7884-adab-cd6fe671a05f	0d63d8cc-964f-4650-a590-6af8d3d9b816	3bab3228-8b16-44de-a510-7f64eb3f0c68	32ea8122-a7b1-4976-bddd-2467b29f7852	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	1001	1	1	TRANSFER		
01a290d1-c17e-7888-bf08-cd6f9e56fb71	0d63d8cc-964f-4650-a590-6af8d3d9b816	3bab3228-8b16-44de-a510-7f64eb3f0c68	32ea8122-a7b1-4976-bddd-2467b29f7852	ab2033d4-af6a-4e12-bf7e-c1d9395b46e8	2002	1	1	TRANSFER		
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
062fea33-31ec-4be5-b4ee-e6458dbb8564	bob@example.com			Bob Şahin			Bob Şahin	bob sahin	bob@example.com bob sahin	1	ANALYST,USER	{}		$2a$04$SWPZrpuBZqVORcpwKIJZ1OAgqpF.JNVJyb4y47NFGrTPUqMsN8NAS	f	t	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 00:19:54.901373+00	2026-12-20 00:19:54.85803+00	2026-12-20 00:19:55.011123+00	
10808818-d3cc-4b8f-9260-4900f1824615	ada@example.com			Ada Nguyễn			Ada Nguyễn	ada nguyen	ada@example.com ada nguyen	1	USER	{}		$2a$04$efUWeGC1E4zQOe9SZnMCpeg7GrK3q07TvDYEuPClmvPlS3qXQ1zAi	f	f	f	f	t	f	f	totp	\\xd3b2e2602025025e9467ab5b534442c357acf133d2265154c68e24aa16049d16c602ec22bc7b19708690baccb3cfbd24abb87b8a5c302eaba5e4ecd0	\N	59924199	\N	\N		2026-12-20 00:19:54.767096+00	2026-12-20 00:19:54.646394+00	2026-12-20 00:19:55.083198+00	
3bab3228-8b16-44de-a510-7f64eb3f0c68	shop@example.com			Customer utzuzlkkwqhdc			Customer utzuzlkkwqhdc	customer utzuzlkkwqhdc	shop@example.com customer utzuzlkkwqhdc	1	USER	{}		$2a$04$/ajJLOVL1gLph8B1A4ch.ekm22kcP0WWnUNMfNbXDCTQF9zgD6K3K	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 00:19:55.244845+00	2026-12-20 00:19:55.232624+00	2026-12-20 00:19:55.232624+00	
0d63d8cc-964f-4650-a590-6af8d3d9b816	cara@example.com			Customer utlnogblxafxu			Customer utlnogblxafxu	customer utlnogblxafxu	cara@example.com customer utlnogblxafxu	1	USER	{}		$2a$04$y4GSwqFTi8PZCfWLlbvKJuVp81yJ5SOd4.9I4BGExKEAR5aw1fRhW	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 00:19:55.220582+00	2026-12-20 00:19:55.207935+00	2026-12-20 00:19:55.570145+00	
eb6fc790-c6f1-4b19-9770-829144183dc4	admin@example.com			Administrator			Administrator	administrator	admin@example.com administrator	1	ADMIN	{}		$2a$04$/nywTCOVjzL.xhk.psl44uO/zgc5ykVzcGt1jvq/8sNXc5zuWUfv.	f	f	f	t	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 00:19:55.193146+00	2026-12-20 00:19:53.108496+00	2026-12-20 00:19:55.586125+00	
4ec01af8-34d7-47ab-81fd-691d9a435061	uotixownjlpjw@example.com			Customer uzmzfxdgjxc4i			Customer uzmzfxdgjxc4i	customer uzmzfxdgjxc4i	uotixownjlpjw@example.com customer uzmzfxdgjxc4i	1	USER	{}		$2a$04$yD79MRFfwBORC9AB7qn3DuMbSMnn.Ef13Zmci9D0ksZuq/.015xBq	f	f	f	f	t	f	f	none	\N	\N	0	\N	\N		2026-12-20 00:19:55.621665+00	2026-12-20 00:19:55.611156+00	2026-12-20 00:19:55.611156+00	
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, url, events, description, active, off_reason, failing_since, sealed, created_at) FROM stdin;
01a290d1-c251-78c5-afc6-af38242593a7	http://127.0.0.1:35461	transaction.created,hold.updated,balance.alert,account.status,security.alert,user.registered,user.invite.created,user.invite.accepted		f		\N	\\x7b3a460769d9ef1c383b188b87142f222b729892f455233457b0801984028570e56e6a4dc1bdc6597ebbeb8869304ed5ecbec58c3af2df40352f1015feb8372e25613cd58b20f96edef3e029d30b8d80bba89814	2026-12-20 00:19:55.601575+00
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

CREATE INDEX deliveries_listed ON public.deliveries USING btree (destination, id) WHERE ((channel = 'mail'::text) OR (channel = 'webhook'::text));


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


