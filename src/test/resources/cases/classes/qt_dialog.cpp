// std: c++17
// form: fragment
LoginDialog::LoginDialog(QWidget *parent)
    : QDialog(parent), ui(new Ui::LoginDialog), attempts(0)  // expect: member-initializer-list // never: delegating-constructor
{
    ui->setupUi(this);
    connect(ui->ok, &QPushButton::clicked, [&, parent] { tryLogin(parent); });  // expect: lambda-capture
    auto title = tr("Sign in");  // expect: auto-deduction
    setWindowTitle(title);  // never: discarded-temporary
    ui->spin->setValue(retry ? 1 : 0);  // never: member-initializer-list, conditional-common-type
