//go:build (wasm && go1.27) || amd64 || arm64

// The vector versions of nearestPortable and nearestTwoPortable.

#include "go_asm.h"
#include "lanes.h"

#define OUT    S0
#define POINT  S1
#define POINTS S2
#define SITE   S3
#define SITES  S4

TEXT ·nearest(SB), NOSPLIT, $0-8
	ENTER
	ARG(nearestArgs_out, OUT); ARG(nearestArgs_points, POINT); ARG(nearestArgs_vectors, POINTS)
	DO(vector)
		LOAD(0, POINT, V0); CONST32(-1, V1)
		ARG(nearestArgs_sites, SITE); ARG(nearestArgs_sites+LENGTH, SITES)
		DO(site)
			LOAD_SPLAT32(0, SITE, V2); SUB16(V0, V2, V2); DOT16(V2, V2, V2); MIN32(V1, V2, V1)
			ADD_CONST(4, SITE)
		WHILE(SITES, site)
		STORE(V1, 0, OUT)
		ADD_CONST(16, OUT); ADD_CONST(16, POINT)
	WHILE(POINTS, vector)
	RET

// nearestTwo keeps the least keys of the even and of the odd centres in V0, and the next least in V1.
TEXT ·nearestTwo(SB), NOSPLIT, $0-8
	ENTER
	ARG(nearestTwoArgs_swap, SITE); LOAD(0, SITE, V4)
	LOAD(nearestTwoArgs_to, ARGS, V5); LOAD(nearestTwoArgs_keys, ARGS, V6); CONST32(2, V7)
	CONST32(-1, V0); COPY(V0, V1)
	ARG(nearestTwoArgs_centres, SITE); ARG(nearestTwoArgs_vectors, SITES)
	DO(vector)
		LOAD(0, SITE, V2); SUB16(V2, V5, V2); DOT16(V2, V2, V2); SWIZZLE8(V2, V4, V3); ADD32(V2, V3, V2)
		LEFT32(V2, const_indexBits, V2); OR(V2, V6, V2)
		MAX32(V0, V2, V3); MIN32(V1, V3, V1); MIN32(V0, V2, V0)
		ADD32(V6, V7, V6); ADD_CONST(16, SITE)
	WHILE(SITES, vector)
	STORE(V0, nearestTwoArgs_first, ARGS); STORE(V1, nearestTwoArgs_second, ARGS)
	RET
