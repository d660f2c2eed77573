// std: c++14
// form: fragment
void Uploader::start(std::unique_ptr<Request> req)
{
    pool.post([this, r = std::move(req)] { send(*r); });  // expect: lambda-capture, std-move-is-a-cast
    LOG(INFO) << "queued " << req->url;  // expect: use-after-move
    std::queue<std::string> names;
    names.emplace("upload");  // expect: emplace-or-push
}
