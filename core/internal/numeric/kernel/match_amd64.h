// The further instructions of match.s, for amd64.

#include "vector_amd64.h"

#define S10 R14
#define S11 R15

#define SET(n, r)              MOVQ $(n), r
#define SUB_ARG(field, r)      SUBQ (field)(ARGS), r
#define ADD_TO_ARG(r, field)   ADDQ r, (field)(ARGS)
#define LOAD_BYTE(p, r)        MOVBLZX (p), r
#define STORE_INT32(r, p)      MOVL r, (p)
#define SUM32(v, r) \
	VPSHUFD $0x4E, v, SPARE; VPADDD SPARE, v, v; \
	VPSHUFD $0xB1, v, SPARE; VPADDD SPARE, v, v; \
	VMOVD v, r

// Comparisons are unsigned.
#define LOWER_TO(a, r)         CMPQ a, r; CMOVQCS a, r
#define IF_LESS(a, b, label)   CMPQ a, b; JCC label
#define IF_SET(r, label)       TESTQ r, r; JZ label
#define END_IF(label)          label:
