%header math.h @c89,98
// In C++ an integer argument counts as a double.
@98 template<class T> struct __real {};
@98 template<> struct __real<`bool,char,signed char,unsigned char,short,unsigned short,int,unsigned,long,unsigned long,long long,unsigned long long,double`> { typedef double type; };
@98 template<> struct __real<`float,long double`> { typedef `` type; };
%pattern unary
`double,float,long double` $1`,f,l`(``);
@98 `float,long double` $1(``);
@98 template<class T> typename __real<T>::type $1(T);
%end
%pattern binary
`double,float,long double` $1`,f,l`(``, ``);
@98 `float,long double` $1(``, ``);
@98 template<class T, class U> decltype(typename __real<T>::type() + typename __real<U>::type()) $1(T, U);
%end
%unary `sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp exp2 expm1 log log2 log10 log1p logb`
%unary `sqrt cbrt fabs ceil floor round trunc rint nearbyint erf erfc tgamma lgamma`
%binary `pow atan2 fmod hypot fmax fmin fdim remainder copysign nextafter`
`long,long,long long,long long,int` `lround lrint llround llrint ilogb`(double);
long `lroundf lrintf`(float);
`double,float,long double` frexp`,f,l`(``, int *);
`double,float,long double` ldexp`,f,l`(``, int);
`double,float,long double` modf`,f,l`(``, `` *);
`double,float,long double` fma`,f,l`(``, ``, ``);
`double,float,long double` nan`,f,l`(const char *);
double scalbn(double, int);
@98 `float,long double` frexp(``, int *);
@98 `float,long double` ldexp(``, int);
@98 `float,long double` modf(``, `` *);
@c89 int __classify(long double);
@c89 #define `isnan isinf isfinite isnormal signbit fpclassify`(number) __classify(number)
@98 template<class T> `bool bool bool bool bool int` `isnan isinf isfinite isnormal signbit fpclassify`(T);
#define `INFINITY NAN HUGE_VAL HUGE_VALF` `__builtin_inff() __builtin_nanf("") __builtin_huge_val() __builtin_huge_valf()`
#define FP_`NAN INFINITE ZERO SUBNORMAL NORMAL` `0 1 2 3 4`
#define M_`PI PI_2 PI_4 1_PI 2_PI` `3.141592653589793 1.5707963267948966 0.7853981633974483 0.3183098861837907 0.6366197723675814`
#define M_`E LN2 LN10 LOG2E SQRT2 SQRT1_2` `2.718281828459045 0.6931471805599453 2.302585092994046 1.4426950408889634 1.4142135623730951 0.7071067811865476`
typedef `float double` ``_t;

%header complex.h @c99 if-included
#define complex _Complex
extern const float _Complex __imaginary_unit;
#define `I _Complex_I` __imaginary_unit
double `creal cimag cabs carg`(double _Complex);
double _Complex `conj cproj cexp clog csqrt csin ccos ctan casin cacos catan csinh ccosh ctanh`(double _Complex);
double _Complex cpow(double _Complex, double _Complex);
float `crealf cimagf cabsf cargf`(float _Complex);
float _Complex `conjf cprojf cexpf clogf csqrtf csinf ccosf ctanf casinf cacosf catanf csinhf ccoshf ctanhf`(float _Complex);
float _Complex cpowf(float _Complex, float _Complex);
long double `creall cimagl cabsl cargl`(long double _Complex);
long double _Complex `conjl cprojl cexpl clogl csqrtl csinl ccosl ctanl casinl cacosl catanl csinhl ccoshl ctanhl`(long double _Complex);
long double _Complex cpowl(long double _Complex, long double _Complex);
