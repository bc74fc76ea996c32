namespace MiniGlsl.Spirv;

/// <summary>
/// Who refers to an id. A user that lets go is only counted out, and is swept from the list when that is next read:
/// a search would make it quadratic to delete the users of a common constant.
/// </summary>
internal sealed class References
{
    private Instruction[] _users = [];
    private int _userCount;
    private bool _isStale;

    public int UseCount { get; private set; }

    public List<Instruction>? Annotations { get; set; }

    public void AddUse(Instruction user)
    {
        UseCount++;
        if (_userCount > 0 && _users[_userCount - 1] == user)
        {
            return;
        }

        if (_userCount == _users.Length)
        {
            Array.Resize(ref _users, Math.Max(2, _userCount * 2));
        }

        _users[_userCount++] = user;
        _isStale = _userCount > 1;
    }

    public void RemoveUse()
    {
        UseCount--;
        _isStale = true;
    }

    public Instruction[] CurrentUsers(Id id)
    {
        if (_isStale)
        {
            Sweep(id);
        }

        return _users[.._userCount];
    }

    private void Sweep(Id id)
    {
        var seen = _userCount > 8 ? new HashSet<Instruction>(_userCount) : null;
        var kept = 0;
        foreach (var user in _users.AsSpan(0, _userCount))
        {
            var isNew = seen?.Add(user) ?? Array.IndexOf(_users, user, 0, kept) < 0;
            if (isNew && !user.IsDestroyed && user.Uses(id))
            {
                _users[kept++] = user;
            }
        }

        _userCount = kept;
        _isStale = false;
    }
}
