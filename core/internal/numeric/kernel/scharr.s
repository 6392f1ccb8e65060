//go:build (wasm && go1.27) || amd64 || arm64

// The vector version of scharrPortable.

#include "go_asm.h"
#include "lanes.h"

#define OUT    S0
#define ABOVE  S1
#define HERE   S2
#define BELOW  S3
#define GROUPS S4
#define RUN    S5

#define STEP(off, p, fromOff, from, v) LOAD(off, p, v); LOAD(fromOff, from, V12); SUB32(v, V12, v)
#define STORE_SUM(v) STORE_SUM32(v, OUT); ADD_CONST(4, OUT)

TEXT ·scharr(SB), NOSPLIT, $0-8
	ENTER
	ARG(scharrArgs_out, OUT); ARG(scharrArgs_groups, GROUPS)
	ARG(scharrArgs_rows, ABOVE); ARG(scharrArgs_rows+24, HERE); ARG(scharrArgs_rows+48, BELOW)
	CONST32(3, V8); CONST32(10, V9)
	DO(group)
		CONST32(0, V5); COPY(V5, V6); COPY(V5, V7); ARG(scharrArgs_vectors, RUN)
		DO(vector)
			STEP(8, BELOW, 0, ABOVE, V0); STEP(8, ABOVE, 0, BELOW, V1); STEP(8, HERE, 0, HERE, V2); STEP(4, BELOW, 4, ABOVE, V3)
			ADD32(V0, V1, V4); MUL32(V4, V8, V4); MUL32(V2, V9, V2); ADD32(V2, V4, V2)
			SUB32(V0, V1, V4); MUL32(V4, V8, V4); MUL32(V3, V9, V3); ADD32(V3, V4, V3)
			MUL32(V2, V2, V0); ADD32(V5, V0, V5); MUL32(V3, V3, V0); ADD32(V6, V0, V6); MUL32(V2, V3, V0); ADD32(V7, V0, V7)
			ADD_CONST(16, ABOVE); ADD_CONST(16, HERE); ADD_CONST(16, BELOW)
		WHILE(RUN, vector)
		STORE_SUM(V5); STORE_SUM(V6); STORE_SUM(V7)
	WHILE(GROUPS, group)
	RET
