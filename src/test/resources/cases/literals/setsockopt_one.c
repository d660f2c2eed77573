// std: c99
// form: fragment
int fd = socket(AF_INET, SOCK_STREAM, 0);  // never: null-pointer-constant
if (fd < 0)
    die("socket");
setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));  // expect: compound-literal // never: address-of-rvalue
setsockopt(fd, SOL_SOCKET, SO_KEEPALIVE, &1, sizeof(int));  // expect: address-of-rvalue
...
struct addrinfo *res = 0;  // expect: null-pointer-constant
char *port = "8080";  // expect: string-literal-type
getaddrinfo(host, port, &hints, &res);
