%header stdio.h @c89,98
typedef struct _IO_FILE FILE;
typedef struct __file_position fpos_t;
extern FILE *`stdin stdout stderr`;
#define EOF (-1)
#define `BUFSIZ FILENAME_MAX FOPEN_MAX L_tmpnam SEEK_SET SEEK_CUR SEEK_END _IOFBF _IOLBF _IONBF` `8192 4096 16 20 0 1 2 0 1 2`
int `printf scanf`(const char *, ...);
int `fprintf fscanf`(FILE *, const char *, ...);
int `sprintf,sscanf,asprintf,dprintf`(`char *,const char *,char **,int`, const char *, ...);
int snprintf(char *, size_t, const char *, ...);
int `vprintf vscanf`(const char *, va_list);
int `vfprintf vfscanf`(FILE *, const char *, va_list);
int `vsprintf,vsscanf,vasprintf`(`char *,const char *,char **`, const char *, va_list);
int vsnprintf(char *, size_t, const char *, va_list);
FILE *`fopen popen`(const char *, const char *);
FILE *freopen(const char *, const char *, FILE *);
FILE *fdopen(int, const char *);
FILE *tmpfile(void);
char *tmpnam(char *);
int `fclose pclose fflush fgetc getc feof ferror fileno`(FILE *);
int `fputc putc ungetc`(int, FILE *);
int getchar(void);
int putchar(int);
int vdprintf(int, const char *, va_list);
int `puts remove`(const char *);
int rename(const char *, const char *);
int fputs(const char *, FILE *);
char *fgets(char *, int, FILE *);
@c89-11,98-14 char *gets(char *);
size_t `fread fwrite`(`void,const void` *, size_t, size_t, FILE *);
int fseek(FILE *, long, int);
long ftell(FILE *);
int `fgetpos fsetpos`(FILE *, `fpos_t,const fpos_t` *);
void `rewind clearerr`(FILE *);
void perror(const char *);
void setbuf(FILE *, char *);
int setvbuf(FILE *, char *, int, size_t);
@c89 __PTRDIFF_TYPE__ getline(char **, size_t *, FILE *);

%header stdlib.h @c89,98
#define `EXIT_SUCCESS EXIT_FAILURE RAND_MAX` `0 1 __RAND_MAX`
typedef struct { `int,long,long long` quot, rem; } `div_t ldiv_t lldiv_t`;
`div_t ldiv_t lldiv_t` `div ldiv lldiv`(`int,long,long long`, `int,long,long long`);
void *`malloc alloca`(size_t);
void *`calloc aligned_alloc`(size_t, size_t);
void *realloc(void *, size_t);
int posix_memalign(void **, size_t, size_t);
void free(void *);
__attribute__((noreturn)) void abort(void);
__attribute__((noreturn)) void `exit _Exit quick_exit`(int);
int `atexit at_quick_exit`(void (*)(void));
`int,long,long long,double` `atoi atol atoll atof`(const char *);
`long,long long,unsigned long,unsigned long long` `strtol strtoll strtoul strtoull`(const char *, char **, int);
`float,double,long double` `strtof strtod strtold`(const char *, char **);
`int long double` `rand random drand48`(void);
void `srand srandom`(unsigned);
int rand_r(unsigned *);
`int,long,long long` `abs labs llabs`(``);
@98 `long,long long,float,double,long double` abs(``);
char *getenv(const char *);
int `system unsetenv`(const char *);
int setenv(const char *, const char *, int);
int mkstemp(char *);
char *realpath(const char *, char *);
void qsort(void *, size_t, size_t, int (*)(const void *, const void *));
void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
int mblen(const char *, size_t);
int mbtowc(wchar_t *, const char *, size_t);
int wctomb(char *, wchar_t);
size_t `mbstowcs wcstombs`(`wchar_t char` *, const `char wchar_t` *, size_t);

%header string.h @c89,98
void *`memcpy memmove`(void *, const void *, size_t);
void *memset(void *, int, size_t);
int memcmp(const void *, const void *, size_t);
size_t strlen(const char *);
size_t strnlen(const char *, size_t);
char *`strcpy strcat stpcpy strtok`(char *, const char *);
char *`strncpy strncat`(char *, const char *, size_t);
int `strcmp strcoll strcasecmp`(const char *, const char *);
int `strncmp strncasecmp`(const char *, const char *, size_t);
size_t `strspn strcspn`(const char *, const char *);
size_t strxfrm(char *, const char *, size_t);
char *strdup(const char *);
char *strndup(const char *, size_t);
char *strerror(int);
char *strtok_r(char *, const char *, char **);
char *strsep(char **, const char *);
void *memccpy(void *, const void *, int, size_t);
char *strsignal(int);
void bzero(void *, size_t);
@c89 void *memchr(const void *, int, size_t);
@c89 char *`strchr strrchr strstr strpbrk`(const char *, `int,int,const char *,const char *`);
@98 `void,const void` *memchr(`` *, int, size_t);
@98 char *`strchr strrchr strstr strpbrk`(char *, `int,int,const char *,const char *`);
@98 const char *`strchr strrchr strstr strpbrk`(const char *, `int,int,const char *,const char *`);

%header ctype.h @c89,98
int `isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit isascii tolower toupper`(int);

%header wchar.h @c89,98
typedef unsigned wint_t;
typedef struct { int __count, __value; } mbstate_t;
#define WEOF 0xffffffffu
size_t wcslen(const wchar_t *);
wchar_t *`wcscpy wcscat`(wchar_t *, const wchar_t *);
wchar_t *`wcsncpy wcsncat wmemcpy wmemmove`(wchar_t *, const wchar_t *, size_t);
wchar_t *wmemset(wchar_t *, wchar_t, size_t);
int wcscmp(const wchar_t *, const wchar_t *);
int `wcsncmp wmemcmp`(const wchar_t *, const wchar_t *, size_t);
@c89 wchar_t *`wcschr wcsrchr wcsstr`(const wchar_t *, `wchar_t,wchar_t,const wchar_t *`);
int `wprintf wscanf`(const wchar_t *, ...);
int fwprintf(FILE *, const wchar_t *, ...);
int swprintf(wchar_t *, size_t, const wchar_t *, ...);
wchar_t *fgetws(wchar_t *, int, FILE *);
int fputws(const wchar_t *, FILE *);
long wcstol(const wchar_t *, wchar_t **, int);
wint_t getwchar(void);
wint_t putwchar(wchar_t);
size_t mbrtowc(wchar_t *, const char *, size_t, mbstate_t *);
size_t wcrtomb(char *, wchar_t, mbstate_t *);

%header wctype.h @c89,98
int isw`alnum alpha digit lower upper space punct print`(wint_t);
wint_t `towlower towupper`(wint_t);

%header uchar.h @c11
typedef unsigned `short int` `char16_t char32_t`;

%header time.h @c89,98
typedef __TIME time_t;
typedef `long int` `clock_t clockid_t`;
struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; long tm_gmtoff; const char *tm_zone; };
struct timespec { time_t tv_sec; long tv_nsec; };
#define `CLOCKS_PER_SEC CLOCK_REALTIME CLOCK_MONOTONIC CLOCK_PROCESS_CPUTIME_ID TIME_UTC` `__CLOCKS_PER_SEC 0 1 2 1`
time_t time(time_t *);
clock_t clock(void);
double difftime(time_t, time_t);
time_t mktime(struct tm *);
struct tm *`localtime gmtime`(const time_t *);
struct tm *`localtime_r gmtime_r`(const time_t *, struct tm *);
char *`asctime ctime`(const `struct tm,time_t` *);
size_t strftime(char *, size_t, const char *, const struct tm *);
int timespec_get(struct timespec *, int);
int clock_gettime(clockid_t, struct timespec *);
char *strptime(const char *, const char *, struct tm *);
int nanosleep(const struct timespec *, struct timespec *);

%header setjmp.h @c89,98
typedef struct __saved_registers jmp_buf[1];
int setjmp(jmp_buf);
__attribute__((noreturn)) void longjmp(jmp_buf, int);

%header signal.h @c89,98
typedef int sig_atomic_t;
typedef void (*__sighandler_t)(int);
extern const __sighandler_t `SIG_DFL SIG_IGN SIG_ERR`;
#define SIG`HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM CHLD CONT STOP` `1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 17 18 19`
__sighandler_t signal(int, __sighandler_t);
int raise(int);
typedef struct { struct __unknown_layout __signals; } sigset_t;
int sig`emptyset fillset`(sigset_t *);
int sig`addset delset`(sigset_t *, int);
#define `SIG_BLOCK SIG_UNBLOCK SA_RESTART` `0 1 0x10000000`
int sigprocmask(int, const sigset_t *, sigset_t *);
struct sigaction { __sighandler_t sa_handler; sigset_t sa_mask; int sa_flags; };
int sigaction(int, const struct sigaction *, struct sigaction *);

%header locale.h @c89,98
#define LC_`CTYPE NUMERIC TIME COLLATE MONETARY ALL` `0 1 2 3 4 6`
struct lconv { char *decimal_point, *thousands_sep, *grouping, *int_curr_symbol, *currency_symbol; struct __unknown_layout __rest; };
char *setlocale(int, const char *);
struct lconv *localeconv(void);

%header fenv.h @c89,98
#define FE_`INVALID DIVBYZERO OVERFLOW UNDERFLOW INEXACT ALL_EXCEPT TONEAREST DOWNWARD UPWARD TOWARDZERO` `1 4 8 16 32 61 0 1024 2048 3072`
int `feclearexcept feraiseexcept fetestexcept fesetround`(int);
int fegetround(void);

%header threads.h @c11
typedef unsigned long thrd_t;
typedef struct __`mutex condition` `mtx_t cnd_t`;
typedef int (*thrd_start_t)(void *);
enum __thread_results { thrd_success, thrd_busy, thrd_error, thrd_nomem, thrd_timedout };
enum __mutex_kinds { mtx_plain, mtx_recursive, mtx_timed };
@c11-23 #define thread_local _Thread_local
int thrd_create(thrd_t *, thrd_start_t, void *);
int thrd_join(thrd_t, int *);
int mtx_init(mtx_t *, int);
`int int int void` mtx_`lock trylock unlock destroy`(mtx_t *);
`int int int void` cnd_`init signal broadcast destroy`(cnd_t *);
int cnd_wait(cnd_t *, mtx_t *);
