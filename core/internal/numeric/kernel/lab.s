//go:build (wasm && go1.27) || amd64 || arm64

// The vector version of labPortable. A lane is a channel.

#include "go_asm.h"
#include "lanes.h"

#define DST    S0
#define SRC    S1
#define RUN    S2
#define TABLES S3
#define AT     S4
#define PIXEL  S5

#define SHARE(channel, v) \
	MOVE(PIXEL, AT); SHIFT_RIGHT(8*channel, AT); MASK(255, AT); SHIFT_LEFT(4, AT); ADD(TABLES, AT); LOAD(LabTables_Shares+4096*channel, AT, v)
#define ROOT(axis) LANE32(axis, V0, AT); ADD(TABLES, AT); LOAD_LANE32(LabTables_Roots, AT, axis, V1)

TEXT ·lab(SB), NOSPLIT, $0-8
	ENTER
	ARG(labArgs_dst, DST); ARG(labArgs_src, SRC); ARG(labArgs_src+LENGTH, RUN); ARG(labArgs_tables, TABLES)
	CONST32(1<<(const_SpareBits-1), V4); CONST32(const_FullLight, V5); LOAD(labArgs_plus, ARGS, V6); LOAD(labArgs_minus, ARGS, V7)
	LOAD(LabTables_Gains, TABLES, V8); LOAD(LabTables_Offsets, TABLES, V9)
	DO(pixel)
		LOAD_INT32(0, SRC, PIXEL); SHARE(0, V0); SHARE(1, V1); SHARE(2, V2)
		ADD32(V0, V4, V0); ADD32(V1, V2, V1); ADD32(V0, V1, V0); RIGHT32(V0, const_SpareBits, V0); MIN32(V0, V5, V0); LEFT32(V0, 2, V0)
		ROOT(0); ROOT(1); ROOT(2)
		SWIZZLE8(V1, V6, V0); SWIZZLE8(V1, V7, V1); SUB32(V0, V1, V0); MUL32(V0, V8, V0); ADD32(V0, V9, V0); RIGHT_SIGNED32(V0, 16, V0)
		NARROW32(V0, V0, V0); NARROW16(V0, V0, V0); STORE_FIRST32(V0, DST)
		ADD_CONST(4, SRC); ADD_CONST(4, DST)
	WHILE(RUN, pixel)
	RET
